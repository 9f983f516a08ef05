kelley1959:
  cita: Kelley y Walker
  autor: Kelley, J. E. y Walker, M. R.
  anio: 1959
  titulo: Critical-path planning and scheduling
  revista: Proceedings of the Eastern Joint Computer Conference
  datos: 160–173
