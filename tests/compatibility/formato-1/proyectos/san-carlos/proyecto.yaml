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

criterios:
  impulsion.velocidad: {maximo: 2 m/s}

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

  eb1:
    tipo: estacion_bombeo
    nombre: Estación de bombeo EB1
    desde: carcamo1
    cota: 31.00 m (supuesto)
    clase_bomba: sumergible para sólidos
    horas_bombeo: 24 h
    eficiencia: 60 %
    bombas: 2
    bombas_reserva: 1
    motor: {factor: 1}
    energia: {precio: 6.3999 NIO/kWh}
    columna: {longitud: 7.95 m}
    multiple:
      accesorios: {codo 90 radio largo: 1, medidor: 1, retención pesada: 1, válvula de compuerta: 1, codo 45: 2}

  linea1:
    tipo: linea_impulsion
    nombre: Línea de impulsión de agua cruda
    desde: eb1
    longitud: 27.11 m
    friccion: {constante: 10.675, accesorios: longitud_equivalente}
    tuberia:
      material: acero
      presion_nominal: 860 mca
      coeficiente_c: 130
      modulo_elasticidad: 2100000 kgf/cm²
      candidatos:            # sin IVA; para 6" no se cotizó una bomba
        - {diametro: 6", interior: 0.15 m, espesor: 7.1 mm}
        - {diametro: 8", interior: 0.20 m, espesor: 8.2 mm, motor: 7.5 HP,
           costo_bombas: 25389.24 USD, costo_tuberia: 43530 USD, costo_instalacion: 20316 USD}
        - {diametro: 10", interior: 0.25 m, espesor: 9.3 mm, motor: 7.5 HP,
           costo_bombas: 25389.24 USD, costo_tuberia: 54492 USD, costo_instalacion: 26316 USD}
        - {diametro: 12", interior: 0.30 m, espesor: 10.3 mm, motor: 7.5 HP,
           costo_bombas: 25389.24 USD, costo_tuberia: 76355 USD, costo_instalacion: 32316 USD}
    primer_diametro: dupuit
    economia: {metodo: costo_anual, tasa_descuento: 10 %, periodo: 20 años, energia: placa, mantenimiento: 3 %}
    golpe: {formula_celeridad: 145, modulo_agua: 20738 kgf/cm², base: carga_total, alivio: 80 %}

  planta:
    tipo: planta_tratamiento
    desde: linea1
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

  eb2:
    tipo: estacion_bombeo
    nombre: Estación de bombeo EB2
    desde: carcamo2
    cota: 30.00 m (supuesto)
    clase_bomba: centrífuga horizontal
    horas_bombeo: 24 h
    eficiencia: 85 %
    bombas: 2
    bombas_reserva: 1
    motor: {factor: 1}
    energia: {precio: 6.3999 NIO/kWh}
    succion:
      diametro: 10"
      interior: 0.25 m
      longitud: 1.50 m
      accesorios: {válvula de compuerta: 1, codo 45: 1}
      boca: {diametro: 5", interior: 0.13 m}
    multiple:
      accesorios: {codo 90 radio largo: 1, medidor: 1, retención pesada: 1, válvula de compuerta: 1, codo 45: 2}
      boca: {diametro: 4", interior: 0.10 m}
    npsh: {requerido: 4.42 m, carga_succion: 2.12 m, presion_vapor: 0.2388 mca, factor: 1.10}

  linea2:
    tipo: linea_impulsion
    nombre: Línea de impulsión de agua tratada
    desde: eb2
    longitud: 3300 m
    perfil:                  # el estudio no publica el perfil
      supuesto: sí
      filas:
        - [0+000, 30.00 m]
        - [0+300, 33.40 m]
        - [0+600, 39.80 m]
        - [0+850, 44.10 m]
        - [1+150, 40.60 m]
        - [1+500, 46.90 m]
        - [1+850, 55.20 m]
        - [2+100, 58.70 m]
        - [2+400, 54.30 m]
        - [2+750, 63.50 m]
        - [3+050, 74.80 m]
        - [3+298, 82.00 m]
    friccion: {constante: 10.675, accesorios: longitud_equivalente}
    tuberia:
      material: acero
      presion_nominal: 860 mca
      coeficiente_c: 130
      modulo_elasticidad: 2100000 kgf/cm²
      candidatos:
        - {diametro: 6", interior: 0.15 m, espesor: 7.1 mm}
        - {diametro: 8", interior: 0.20 m, espesor: 8.2 mm, motor: 40 HP,
           costo_bombas: 43230 USD, costo_tuberia: 240499 USD, costo_instalacion: 367002 USD}
        - {diametro: 10", interior: 0.25 m, espesor: 9.3 mm, motor: 30 HP,
           costo_bombas: 31890 USD, costo_tuberia: 333533 USD, costo_instalacion: 369002 USD}
        - {diametro: 12", interior: 0.30 m, espesor: 10.3 mm, motor: 25 HP,
           costo_bombas: 27495 USD, costo_tuberia: 437466 USD, costo_instalacion: 369002 USD}
    primer_diametro: dupuit
    economia: {metodo: costo_anual, tasa_descuento: 10 %, periodo: 20 años, energia: placa, mantenimiento: 3 %}
    golpe: {formula_celeridad: 145, modulo_agua: 20738 kgf/cm², base: carga_total, alivio: 80 %}
    transitorio:
      maniobra: parada
      valvulas_aire: {admision: 75 mm (supuesto)}
      alivio: {presion: 70 mca (supuesto), diametro: 3" (supuesto)}

  tanque:
    tipo: tanque
    desde: linea2
    existente: sí
    cota_llegada: 86.57 m (supuesto)

calidad:
  analisis: calidad.csv

adoptado:
  demanda.dotacion: {valor: 132 l/hab/d, motivo: dotación que usa el estudio en el horizonte}
