# Simulación del golpe de ariete.
wylie1993:
  cita: Wylie y Streeter
  autor: Wylie, E. B. y Streeter, V. L.
  anio: 1993
  titulo: Fluid transients in systems
  datos: Prentice Hall
thorley2004:
  cita: Thorley
  autor: Thorley, A. R. D.
  anio: 2004
  titulo: Fluid transients in pipeline systems
  datos: 2.ª ed., Professional Engineering Publishing
