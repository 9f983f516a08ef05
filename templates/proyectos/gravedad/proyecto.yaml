# Sistema por gravedad: captación, línea de conducción y tanque.
# Todos los valores son de ejemplo: cámbielos por los de su proyecto, con su unidad.
# Lo que falte confirmar se marca así: «5 l/s (supuesto)». Lo que sigue a un «#» no se lee.
#
#   caudal revisar CARPETA    calcula y lista las verificaciones
#   caudal generar CARPETA    escribe el estudio en CARPETA/salida

formato: 1

proyecto:
  nombre: Sistema de agua potable por gravedad
  lugar: Localidad, municipio, país
  moneda: USD

norma:

documento: memoria

poblacion:
  viviendas: 240
  habitantes_por_vivienda: 5
  periodo: 20 años
  crecimiento:
    metodo: geometrico
    tasa: 2.5 %

demanda:
  dotacion: 75 l/hab/d
  factor_maximo_diario: 1.3
  factor_maximo_horario: 2

sistema:
  captacion:
    tipo: captacion
    clase: manantial
    cota: 1280 m
    caudal_estiaje: 6 l/s

  conduccion:
    tipo: linea_conduccion
    desde: captacion
    hasta: tanque
    perfil: perfil.csv
    tuberia:
      serie: PVC SDR 26

  tanque:
    tipo: tanque
    cota: 1242 m
    regulacion: 25 %

calidad:
  cloracion:
    dosis: 2 mg/l

# Con esta sección, el presupuesto sale del diseño. Sus precios son supuestos, en dólares,
# mientras no se den otros en «precios». Bórrela, junto con «evaluacion», si no lo necesita.
costos:
  gastos_generales: 10 %
  utilidad: 5 %
  impuesto:
    porcentaje: 15 %

evaluacion:
  tasa_descuento: 8 %
  precio_cloro: 4.50 USD/kg (supuesto)
  personal: [{cargo: Operador, sueldo: 300 USD/mes (supuesto)}]
  beneficio_por_vivienda: 12 USD/mes (supuesto)
  ingreso_familiar: 300 USD/mes (supuesto)
