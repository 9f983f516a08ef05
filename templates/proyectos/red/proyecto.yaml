# Red de distribución alimentada desde un tanque.
# Todos los valores son de ejemplo: cámbielos por los de su proyecto, con su unidad.
# Lo que falte confirmar se marca así: «5 l/s (supuesto)». Lo que sigue a un «#» no se lee.
#
#   caudal revisar CARPETA    calcula y lista las verificaciones
#   caudal generar CARPETA    escribe el estudio en CARPETA/salida

formato: 1

proyecto:
  nombre: Red de distribución de agua potable
  lugar: Localidad, municipio, país
  moneda: USD

norma:

documento: memoria

poblacion:
  habitantes: 4500
  periodo: 20 años
  crecimiento:
    metodo: geometrico
    tasa: 2.5 %

demanda:
  dotacion: 75 l/hab/d
  factor_maximo_diario: 1.3
  factor_maximo_horario: 2

sistema:
  tanque:
    tipo: tanque
    cota: 132 m
    regulacion: 25 %

  red:
    tipo: red
    desde: tanque
    nudos: nudos.csv
    tramos: tramos.csv
    tuberia:
      serie: PVC SDR 26
    # No todas las normas incluidas traen límites para la red. Para darlos, quite el «#»:
    # presion_minima_admisible: 10 mca
    # presion_maxima_admisible: 50 mca
    # velocidad_maxima_admisible: 2 m/s

# Con esta sección, el presupuesto sale del diseño. Sus precios son supuestos, en dólares,
# mientras no se den otros en «precios». Bórrela si no lo necesita.
costos:
  gastos_generales: 10 %
  utilidad: 5 %
  impuesto:
    porcentaje: 15 %
