williams1920:
  cita: Williams y Hazen
  autor: Williams, G. S. y Hazen, A.
  anio: 1920
  titulo: Hydraulic tables
  datos: 3.ª ed., Nueva York, John Wiley & Sons

colebrook1939:
  cita: Colebrook
  autor: Colebrook, C. F.
  anio: 1939
  titulo: Turbulent flow in pipes, with particular reference to the transition region between the smooth and rough pipe laws
  revista: Journal of the Institution of Civil Engineers
  datos: 11(4), 133–156

swamee1976:
  cita: Swamee y Jain
  autor: Swamee, P. K. y Jain, A. K.
  anio: 1976
  titulo: Explicit equations for pipe-flow problems
  revista: Journal of the Hydraulics Division
  datos: 102(5), 657–664

crane410:
  cita: Crane
  autor: Crane Co.
  anio: 1988
  titulo: Flow of fluids through valves, fittings, and pipe
  datos: Technical Paper 410

mendiluce1987:
  cita: Mendiluce
  autor: Mendiluce Rosich, E.
  anio: 1987
  titulo: El golpe de ariete en impulsiones
  datos: 2.ª ed., Madrid, Bellisco

karassik2008:
  cita: Karassik et al.
  autor: Karassik, I. J., Messina, J. P., Cooper, P. y Heald, C. C.
  anio: 2008
  titulo: Pump handbook
  datos: 4.ª ed., Nueva York, McGraw-Hill

fritsch1984:
  cita: Fritsch y Butland
  autor: Fritsch, F. N. y Butland, J.
  anio: 1984
  titulo: A method for constructing local monotone piecewise cubic interpolants
  revista: SIAM Journal on Scientific and Statistical Computing
  datos: 5(2), 300–304

jordan1980:
  cita: Jordan
  autor: Jordan, T. D.
  anio: 1980
  titulo: A handbook of gravity-flow water systems
  datos: Katmandú, UNICEF
