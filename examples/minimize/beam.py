"""Stands in for a simulation: the mass of a 2 m cantilever tube under 1 kN, and how far it is past two limits."""

import math
import sys

# Young's modulus, yield strength and density.
MATERIALS = {"steel": (210e9, 355e6, 7850), "aluminium": (70e9, 240e6, 2700)}
LENGTH, LOAD, LARGEST_DEFLECTION = 2.0, 1000.0, 0.02

diameter, wall = float(sys.argv[1]), float(sys.argv[2])
modulus, strength, density = MATERIALS[sys.argv[3]]
bore = diameter - 2 * wall
if bore <= 0:
    sys.exit("the mesh failed: the tube has no bore")
inertia = math.pi * (diameter**4 - bore**4) / 64
print("mass in kg:", density * LENGTH * math.pi * (diameter**2 - bore**2) / 4)
print("deflection over its limit:", LOAD * LENGTH**3 / (3 * modulus * inertia) / LARGEST_DEFLECTION - 1)
print("stress over its limit:", 1.5 * LOAD * LENGTH * diameter / 2 / inertia / strength - 1)
