"""Global minimisation of costly functions, and electrical impedance tomography (EIT).

The work is done by Lehr's jars, which need Java 17 or later.
"""

from lehr import eit
from lehr._java import InputError, LehrError, LehrWarning
from lehr._minimize import minimize
from lehr._optimizer import Optimizer, OptimizeResult

__all__ = ["InputError", "LehrError", "LehrWarning", "OptimizeResult", "Optimizer", "eit", "minimize"]
