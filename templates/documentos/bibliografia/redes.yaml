cross1936:
  cita: Cross
  autor: Cross, H.
  anio: 1936
  titulo: Analysis of flow in networks of conduits or conductors
  datos: Engineering Experiment Station, Bulletin 286. Urbana, University of Illinois
todini1988:
  cita: Todini y Pilati
  autor: Todini, E. y Pilati, S.
  anio: 1988
  titulo: A gradient algorithm for the analysis of pipe networks
  datos: En B. Coulbeck y C. H. Orr (eds.), Computer applications in water supply, vol. 1, 1–20. Research Studies Press
rossman2020:
  cita: Rossman y otros
  autor: Rossman, L. A., Woo, H., Tryby, M., Shang, F., Janke, R. y Haxton, T.
  anio: 2020
  titulo: EPANET 2.2 user manual
  datos: EPA/600/R-20/133. Cincinnati, U.S. Environmental Protection Agency
