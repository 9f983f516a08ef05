leopold1971:
  cita: Leopold y otros
  autor: Leopold, L. B., Clarke, F. E., Hanshaw, B. B. y Balsley, J. R.
  anio: 1971
  titulo: A procedure for evaluating environmental impact
  datos: Geological Survey Circular 645. Washington, U.S. Geological Survey
