# Pozo, bombeo, tanque elevado y red en anillo. Los datos son de «Diseño de mini acueducto por
# bombeo eléctrico en la comunidad Nuevos Horizontes del municipio de Tipitapa» (Universidad
# Nacional de Ingeniería, Managua, 2017). Lo que ese estudio no da va marcado «(supuesto)».
formato: 1

proyecto:
  nombre: Miniacueducto por bombeo eléctrico de Nuevos Horizontes
  lugar: Tipitapa, Managua, Nicaragua
  estudio_base: >-
    Diseño de mini acueducto por bombeo eléctrico en la comunidad Nuevos Horizontes del municipio
    de Tipitapa (Universidad Nacional de Ingeniería, Managua, 2017)
  modalidad: por contrata (supuesto)
  contratacion: a precios unitarios (supuesto)
  moneda: NIO
  temperatura: 26 °C

norma: ni-rural
documento: monografia

criterios:
  impulsion.velocidad: {minimo: 0.6 m/s, maximo: 1.5 m/s}

poblacion:
  grupos:
    residentes: 430
    escuela e iglesia: 401   # 371 y 30
  viviendas: 98
  lotes: 148
  censo: censo.csv
  anio_base: 2017
  periodo: 20 años
  redondeo: ninguno
  crecimiento:
    metodo: geometrico
    estimacion: promedio_proyecciones
    censos:
      - [1971, 20315, Tipitapa]
      - [1995, 82808, Tipitapa]
      - [2005, 101685, Tipitapa]
      - [1971, 485850, Managua]
      - [1995, 1093760, Managua]
      - [2005, 1262978, Managua]
      - [1971, 1877952, Nicaragua]
      - [1995, 4357099, Nicaragua]
      - [2005, 5142098, Nicaragua]

demanda:
  dotacion: 60 l/hab/d
  dotacion_por_grupo: {escuela e iglesia: 40 l/hab/d}
  perdidas: 20 %
  poblacion_flotante: 5 %

sistema:
  pozo:
    tipo: pozo
    existente: sí
    cota: 44.15 m
    profundidad: 51.20 m
    diametro: 6"
    profundidad_estatica: 1.19 m
    abatimiento: 1.96 m
    sumergencia: 6 m
    caudal_seguro: 5.36 l/s
    prueba:
      lecturas: prueba-bombeo.csv
      caudal: 150 gpm
      distancia: 3 m
      desde: 2 min
      metodo: cooper_jacob

  bomba:
    tipo: estacion_bombeo
    desde: pozo
    clase_bomba: sumergible
    horas_bombeo: 16 h
    eficiencia: 70 %
    motor: {criterio: bomba_comercial}
    energia: {precio: 5.5713 NIO/kWh}
    columna: {perdida: 0 %}  # el estudio la cuenta en la longitud de la línea
    multiple:
      diametro: 2"
      interior: 52.5 mm
      longitud: 5.00 m
      accesorios:
        - {accesorio: válvula de aire, k: 1.50}
        - {accesorio: manómetro, k: 1.75}
        - {accesorio: medidor, k: 2.50}
        - {accesorio: válvula de alivio, k: 1.35}
        - {accesorio: válvula de retención, le_d: 100}
        - {accesorio: cruz, le_d: 20}
        - {accesorio: válvula de compuerta, le_d: 8}

  impulsion:
    tipo: linea_impulsion
    desde: bomba
    longitud: 17.35 m
    instalacion: superficial
    friccion: {metodo: darcy_weisbach, viscosidad: 8.76e-7 m²/s}
    tuberia:
      serie: HG cédula 40
      rugosidad: 0.15 mm
      presion_nominal: 490 psi
      modulo_elasticidad: 2100000 kgf/cm²
      candidatos:
        - {diametro: 2", interior: 52.5 mm, suma_k: 3.53, precio_tubo: 1115 NIO}
        - {diametro: 2 1/2", interior: 62.7 mm, suma_k: 3.50, precio_tubo: 1400 NIO}
    economia: {metodo: costo_mensual, tasa_descuento: 15 %, periodo: 20 años, energia: perdidas}
    golpe: {metodo: mendiluce, formula_celeridad: allievi, longitud: 7.45 m, base: carga_total}

  tanque:
    tipo: tanque
    nombre: Tanque elevado
    desde: impulsion
    cota: 44.40 m
    elevado: sí
    material: acero
    esbeltez: 1
    borde_libre: 0.20 m
    altura_muerta: 0.20 m

  aduccion:
    tipo: linea_conduccion
    nombre: Línea de aducción
    desde: tanque
    longitud: 131.75 m
    friccion: {metodo: darcy_weisbach, viscosidad: 8.76e-7 m²/s}
    tuberia: {serie: PVC SDR 26, diametro: 3", rugosidad: 0.0015 mm}
    suma_k: 1.81             # 0.81 de los accesorios, más la carga de velocidad
    tramos:                  # la bajada de la torre
      - {desde: 0+000, hasta: 0+007.90, serie: HG cédula 40, diametro: 3 1/2", interior: 90.10 mm,
         rugosidad: 0.15 mm, presion_nominal: 490 psi, suma_k: 1.616}
    zanja: {ancho: 0.50 m, profundidad: 1.20 m}

  red:
    tipo: red
    desde: aduccion
    nudos: nudos.csv
    puntos: puntos.csv
    tramos: tramos.csv
    reparto: proporcional    # las demandas del estudio, que así siguen a la población
    friccion: {metodo: darcy_weisbach, viscosidad: 8.76e-7 m²/s}
    tuberia: {serie: PVC SDR 26, rugosidad: 0.0015 mm}
    zanja: {ancho: 0.50 m, profundidad: 1.20 m}

calidad:
  analisis: calidad.csv
  cloracion:
    producto: hipoclorito de calcio
    dosis: 2 mg/l (supuesto)

ambiente:
  sin_proyecto:
    archivo: ambiente/sin-proyecto.csv
    fuente: calificaciones del estudio de base; las descripciones son texto de ejemplo
  con_proyecto:
    archivo: ambiente/con-proyecto.csv
    fuente: calificaciones del estudio de base; las descripciones son texto de ejemplo
  mitigacion:
    archivo: ambiente/mitigacion.csv
    fuente: texto de ejemplo; la reforestación y su costo son del estudio de base
  contingencia:
    archivo: ambiente/contingencia.csv
    fuente: texto de ejemplo

costos:
  presupuesto: presupuesto.csv
  especificaciones: especificaciones.csv
  cronograma:                # por etapas, como en el estudio; las duraciones no son las suyas
    actividades:
      supuesto: sí
      filas:
        - {item: 1, duracion: 10 d}
        - {item: 2, duracion: 7 d, predecesoras: 5}
        - {item: 3, duracion: 60 d, predecesoras: 1}
        - {item: 4, duracion: 55 d, predecesoras: 1}
        - {item: 5, duracion: 30 d, predecesoras: 1}
        - {item: 6, duracion: 25 d, predecesoras: 3, desfase: -10 d}
        - {item: 7, duracion: 5 d, predecesoras: 2 4 6}

evaluacion:                  # el estudio no la hace
  tasa_descuento: 8 % (supuesto)
  precio_cloro: 130 NIO/kg (supuesto)
  personal:
    supuesto: sí
    filas: [{cargo: Operador y cobrador, cantidad: 1, sueldo: 4500 NIO/mes}]
  administracion: 800 NIO/mes (supuesto)
  reposiciones:
    supuesto: sí
    filas: [{concepto: Bomba y arrancador, costo: 60862.21 NIO, vida_util: 10 años}]
  beneficio_por_vivienda: 300 NIO/mes (supuesto)
  ingreso_familiar: 6000 NIO/mes (supuesto)
