# Dos estaciones de bombeo en serie, con una planta de tratamiento entre ambas. Los datos son de
# «Diseño del sistema de bombeo para la planta de tratamiento de agua potable, en el municipio de
# San Carlos» (Universidad Nacional de Ingeniería, Managua, 2019). Lo que ese estudio no da va
# marcado «(supuesto)»: las cotas se eligieron para dar sus cargas estáticas, 12.75 y 54.45 m.
formato: 1

proyecto:
  nombre: Sistema de bombeo de la planta de tratamiento de San Carlos
  lugar: San Carlos, Río San Juan, Nicaragua
  estudio_base: >-
    Diseño del sistema de bombeo para la planta de tratamiento de agua potable, en el municipio de
    San Carlos (Universidad Nacional de Ingeniería, Managua, 2019)
  moneda: USD
  tipo_cambio: {NIO: 33.2642 NIO/USD}
  altitud: 30 m
  temperatura: 20 °C

norma: ni-urbana
documento: monografia

poblacion:
  grupos: {residentes: 7688, turistas: 469}
  anio_base: 2009
  anio_inicial: 2010
  periodo: 20 años
  redondeo: ninguno
  crecimiento: {metodo: geometrico, tasa: 2.5 %}

demanda:                     # la dotación, los otros usos y las pérdidas son los de la norma
  factor_maximo_diario: 1.5

sistema:
  lago:
    tipo: captacion
    nombre: Captación en el lago
    clase: superficial
    hasta: carcamo1
    cota: 30.00 m (supuesto)

  carcamo1:
    tipo: cisterna
    nombre: Cárcamo de agua cruda
    nivel_minimo: 27.00 m (supuesto)
    retencion: 16 min
    largo: 4 m
    ancho: 4 m

  planta:
    tipo: planta_tratamiento
    desde: carcamo1
    hasta: carcamo2
    existente: sí
    cota_llegada: 39.75 m (supuesto)
    cota_salida: 35.50 m (supuesto)

  carcamo2:
    tipo: cisterna
    nombre: Cárcamo de agua tratada
    nivel_minimo: 32.12 m (supuesto)
    retencion: 16 min
    largo: 4 m
    ancho: 4 m

  tanque:
    tipo: tanque
    desde: carcamo2
    existente: sí
    cota_llegada: 86.57 m (supuesto)

calidad:
  analisis: calidad.csv

adoptado:
  demanda.dotacion: {valor: 132 l/hab/d, motivo: dotación que usa el estudio en el horizonte}
