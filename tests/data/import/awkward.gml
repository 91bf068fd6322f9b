# Synthetic: repeated and missing labels, a self-loop, parallel links and an island.
Creator "tests"
graph
[
  label "Awkward"
  multigraph 1
  node [ id 0 label "S&#227;o Jos&eacute; [1]" Longitude -45.88 Latitude -23.18 ]
  node [ id 1 label "Vitória" Longitude -40.34 Latitude -20.32 ]
  node [ id 2 label "Vitória" Longitude -40.84 Latitude -14.86 ]
  node [ id 3 Longitude NAN Latitude NAN ]
  node [ id 4 label "Island" Longitude -32.42 Latitude -3.85 ]
  edge [ source 0 target 1 dist 7.5e2 ]
  edge [ source 1 target 0 ]
  edge [ source 1 target 1 ]
  edge [ source 1 target 3 ]
  edge [ source 3 target 2 ]
]
