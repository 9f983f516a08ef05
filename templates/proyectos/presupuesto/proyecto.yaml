# Presupuesto de obra: partidas y análisis de precios unitarios.
# Todos los valores son de ejemplo: cámbielos por los de su proyecto, con su unidad.
# Lo que falte confirmar se marca así: «5 l/s (supuesto)». Lo que sigue a un «#» no se lee.
#
#   caudal revisar CARPETA    calcula y lista las verificaciones
#   caudal generar CARPETA    escribe el estudio en CARPETA/salida

formato: 1

proyecto:
  nombre: Presupuesto de una línea de agua potable
  lugar: Localidad, municipio, país
  moneda: USD

norma:

documento: memoria

costos:
  presupuesto: presupuesto.csv
  analisis: analisis.csv
  gastos_generales: 10 %
  utilidad: 8 %
  impuesto:
    porcentaje: 15 %
