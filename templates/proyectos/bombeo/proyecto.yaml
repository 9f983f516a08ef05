# Sistema por bombeo: pozo, bomba, línea de impulsión y tanque.
# Todos los valores son de ejemplo: cámbielos por los de su proyecto, con su unidad.
# Lo que falte confirmar se marca así: «5 l/s (supuesto)». Lo que sigue a un «#» no se lee.
#
#   caudal revisar CARPETA    calcula y lista las verificaciones
#   caudal generar CARPETA    escribe el estudio en CARPETA/salida

formato: 1

proyecto:
  nombre: Sistema de agua potable por bombeo
  lugar: Localidad, municipio, país
  moneda: USD

norma:

documento: memoria

poblacion:
  viviendas: 400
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
  pozo:
    tipo: pozo
    cota: 100 m
    profundidad: 80 m
    diametro: 8"
    profundidad_estatica: 20 m
    abatimiento: 8 m
    profundidad_bomba: 40 m
    caudal_seguro: 20 l/s

  bomba:
    tipo: estacion_bombeo
    desde: pozo
    horas_bombeo: 14 h
    eficiencia: 70 %

  impulsion:
    tipo: linea_impulsion
    desde: bomba
    hasta: tanque
    perfil: perfil.csv
    tuberia:
      serie: PVC SDR 26

  tanque:
    tipo: tanque
    cota: 138 m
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
  precio_energia: 0.15 USD/kWh (supuesto)
  precio_cloro: 4.50 USD/kg (supuesto)
  personal: [{cargo: Operador, sueldo: 300 USD/mes (supuesto)}]
  beneficio_por_vivienda: 12 USD/mes (supuesto)
  ingreso_familiar: 300 USD/mes (supuesto)
