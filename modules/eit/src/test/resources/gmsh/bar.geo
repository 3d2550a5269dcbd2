// A bar of two unit squares or cubes, with an electrode on each end. Each .msh file beside this one comes from
//   gmsh bar.geo -3 -order 2 -setnumber Shape SHAPE -setnumber Overlap 1 -format FORMAT [-bin]
// Shape: 0 triangles, 1 quadrangles, 2 tetrahedra, 3 prisms, 4 hexahedra, 5 pyramids and tetrahedra.
DefineConstant[Shape = 0, Body = 1, Overlap = 0, Named = 1, Size = 0.6];
Point(1) = {0, 0, 0, Size}; Point(2) = {1, 0, 0, Size}; Point(3) = {2, 0, 0, Size};
Point(4) = {2, 1, 0, Size}; Point(5) = {1, 1, 0, Size}; Point(6) = {0, 1, 0, Size};
Line(1) = {1, 2}; Line(2) = {2, 3}; Line(3) = {3, 4}; Line(4) = {4, 5}; Line(5) = {5, 6}; Line(6) = {6, 1};
Line(7) = {2, 5};
Curve Loop(1) = {1, 7, 5, 6}; Plane Surface(1) = {1};
Curve Loop(2) = {2, 3, 4, -7}; Plane Surface(2) = {2};
If (Shape == 1 || Shape >= 4)
  Recombine Surface{1, 2};
EndIf
If (Shape < 2)
  If (Overlap)
    Physical Surface("tank", 1) = {1, 2};
    Physical Curve(10) = {1:6};
  EndIf
  If (Body)
    Physical Surface("left", 2) = {1};
    Physical Surface("right", 3) = {2};
  EndIf
  If (Named)
    Physical Curve("electrode-1", 11) = {6};
    Physical Curve("electrode-2", 12) = {3};
  Else
    Physical Curve(11) = {6};
    Physical Curve(12) = {3};
  EndIf
Else
  If (Shape == 3 || Shape == 4)
    Extrude {0, 0, 1} { Surface{1, 2}; Layers{2}; Recombine; }
  Else
    Extrude {0, 0, 1} { Surface{1, 2}; }
  EndIf
  If (Overlap)
    Physical Volume("tank", 1) = {1, 2};
  EndIf
  If (Body)
    Physical Volume("left", 2) = {1};
    Physical Volume("right", 3) = {2};
  EndIf
  Physical Surface("electrode-1", 11) = Surface In BoundingBox{-0.1, -1, -1, 0.1, 2, 2};
  Physical Surface("electrode-2", 12) = Surface In BoundingBox{1.9, -1, -1, 2.1, 2, 2};
EndIf
