"""Builds Lehr's jars, and puts them into the package."""

import os
import shutil
import subprocess
from pathlib import Path

from setuptools import setup
from setuptools.command.build_py import build_py

CHECKOUT = Path(__file__).resolve().parent.parent.parent


def built_jars() -> Path:
    """The folder with lehr.jar and lib. The launcher builds them only if they are stale."""
    if not (CHECKOUT / "pom.xml").exists():
        raise SystemExit("lehr: the package is built within a checkout, as modules/python; elsewhere install its wheel")
    if os.name == "posix":
        subprocess.run(["sh", str(CHECKOUT / "lehr"), "--version"], check=True)
        return CHECKOUT / "target" / "launcher"
    maven = [shutil.which("mvn") or "mvn", "-B", "-q", "-Dmaven.test.skip=true", "-pl", "modules/cli", "-am", "package"]
    subprocess.run(maven, cwd=CHECKOUT, check=True)
    return CHECKOUT / "modules" / "cli" / "target"


class BuildWithJars(build_py):  # type: ignore[misc, unused-ignore]
    """Adds the folder lehr/jars."""

    def run(self) -> None:
        package = Path(self.build_lib) / "lehr"
        # Files of an earlier build would end up in the wheel.
        shutil.rmtree(package, ignore_errors=True)
        super().run()
        source = built_jars()
        shutil.copytree(source / "lib", package / "jars" / "lib")
        shutil.copy(source / "lehr.jar", package / "jars")
        shutil.copy(CHECKOUT / "LICENSE", package)


setup(cmdclass={"build_py": BuildWithJars})
