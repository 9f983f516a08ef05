# Cisterna, estación de bombeo, línea de impulsión y reservorio. Los datos son de «Diseño del
# sistema de bombeo de agua potable hacia el reservorio proyectado en el distrito de Végueta,
# provincia de Huaura» (Universidad Nacional de Ingeniería, Lima, 2012). Lo que ese estudio no da
# va marcado «(supuesto)».
formato: 1

proyecto:
  nombre: Sistema de bombeo de agua potable de Végueta
  lugar: Végueta, Huaura, Lima, Perú
  estudio_base: >-
    Diseño del sistema de bombeo de agua potable hacia el reservorio proyectado en el distrito de
    Végueta, provincia de Huaura (Universidad Nacional de Ingeniería, Lima, 2012)
  modalidad: por contrata (supuesto)
  contratacion: a precios unitarios (supuesto)
  moneda: PEN
  tipo_cambio: {USD: 3.75 (supuesto)}

norma: pe-urbana
documento: expediente

criterios:
  impulsion.velocidad: {minimo: 0.6 m/s, maximo: 2.0 m/s}

poblacion:
  habitantes: 7267
  habitantes_por_vivienda: 4.35
  anio_base: 2009
  anio_inicial: 2013
  periodo: 20 años
  redondeo: ninguno
  crecimiento:
    metodo: geometrico
    censos: {1972: 2211, 1981: 2405, 1993: 3342, 2007: 4152}
    estimacion: media_geometrica

demanda:
  dotacion: 150 l/hab/d
  por_anio: cobertura.csv
  base_perdidas: produccion
  caudal_adicional: 0.0725 l/s (supuesto)   # otros usos, que el estudio suma sin detallar
  factor_maximo_diario: 1.3
  factor_maximo_horario: 1.8

sistema:
  actual:
    tipo: fuente_existente
    hasta: reservorio
    caudal: 12 l/s
    base_aporte: medio       # el estudio resta los 12 l/s del caudal medio

  galeria:
    tipo: captacion
    nombre: Captación de agua subterránea
    clase: galeria (supuesto)
    hasta: cisterna
    acuifero:
      reservas: 175240800 m³/año
      extraccion: 10052063.56 m³/año
      otras_salidas: 869447.52 m³/año

  cisterna:
    tipo: cisterna
    cota: 12.20 m
    nivel_minimo: 3.90 m
    metodo: curva_masa
    inicio_salida: 6 h
    largo: 8.00 m
    ancho: 7.00 m
    altura_util: 5.30 m

  bomba:
    tipo: estacion_bombeo
    desde: cisterna
    clase_bomba: de turbina vertical
    horas_bombeo: 18 h
    eficiencia: 78.9 %
    bombas: 2
    bombas_reserva: 1
    giro: 1760 rpm
    etapas: 10
    motor: {factor: 1.15, eficiencia: 89 %, criterio: mayor}
    energia: {precio: 0.051 USD/kWh}
    succion: {longitud: 9.51 m, coeficiente_c: 140}
    multiple:
      longitud: 10.81 m
      coeficiente_c: 140
      accesorios:            # los de toda la estación
        - {accesorio: codo 45, cantidad: 2, k: 0.45}
        - {accesorio: unión flexible, cantidad: 5, k: 0.40}
        - {accesorio: válvula de mariposa, cantidad: 3, k: 0.25}
        - {accesorio: válvula de retención, cantidad: 2, k: 2.50}
        - {accesorio: tee, cantidad: 2, k: 1.50}
        - {accesorio: yee, cantidad: 2, k: 1.20}
        - {accesorio: canastilla, cantidad: 1, k: 0.75}
    curva:
      - {caudal: 0 l/s, carga: 113.0 m}
      - {caudal: 2 l/s, carga: 113.4 m}
      - {caudal: 4 l/s, carga: 112.0 m}
      - {caudal: 5.43 l/s, eficiencia: 67 %, npsh: 1.22 m}
      - {caudal: 6 l/s, carga: 108.5 m}
      - {caudal: 7.24 l/s, eficiencia: 75 %, npsh: 1.27 m}
      - {caudal: 8 l/s, carga: 103.0 m}
      - {caudal: 9.05 l/s, eficiencia: 79 %, npsh: 1.45 m}
      - {caudal: 10 l/s, carga: 93.0 m}
      - {caudal: 10.9 l/s, eficiencia: 76 %, npsh: 1.76 m}
      - {caudal: 12 l/s, carga: 77.3 m}
      - {caudal: 14 l/s, carga: 58.0 m}
    npsh: {carga_succion: 0.50 m (supuesto)}

  impulsion:
    tipo: linea_impulsion
    desde: bomba
    perfil: perfil.csv
    longitud: 1849.25 m
    presion_llegada: 3.50 mca
    friccion: {constante: 0.2785}
    tuberia:
      serie: PVC ISO 4422 clase 15
      coeficiente_c: 150
      modulo_elasticidad: 2.75 GPa
      candidatos:
        - {diametro: 90 mm, precio: 13.93 USD/m}
        - {diametro: 110 mm, precio: 18.29 USD/m}
        - {diametro: 160 mm, precio: 25.62 USD/m}
        - {diametro: 200 mm, precio: 39.65 USD/m}
        - {diametro: 250 mm, precio: 52.61 USD/m}
    accesorios:
      - {accesorio: codo 90, cantidad: 1, k: 0.90}
      - {accesorio: codo 45, cantidad: 4, k: 0.45}
      - {accesorio: codo 22.5, cantidad: 5, k: 0.20}
      - {accesorio: codo 11.25, cantidad: 7, k: 0.10}
      - {accesorio: tee para válvula de aire, cantidad: 3, k: 1.50}
      - {accesorio: tee para válvula de purga, cantidad: 4, k: 1.50}
    llegada:
      longitud: 15.00 m
      coeficiente_c: 140
      accesorios:
        - {accesorio: codo 90, cantidad: 1, k: 0.90}
        - {accesorio: codo 45, cantidad: 2, k: 0.45}
        - {accesorio: unión flexible, cantidad: 1, k: 0.40}
        - {accesorio: válvula de mariposa, cantidad: 1, k: 0.25}
        - {accesorio: válvula de retención, cantidad: 1, k: 2.50}
        - {accesorio: tee, cantidad: 1, k: 1.50}
    primer_diametro: {metodo: bresse, coeficiente: 1.3}
    economia:
      metodo: valor_presente
      tasa_descuento: 12 %
      periodo: 20 años
      energia: instalada
      equipos: {coeficiente: 3200 USD, exponente: 0.65}
      mantenimiento: 3 %
      reposicion: sí
    golpe: {formula_celeridad: korteweg, modulo_agua: 2.0 GPa}
    transitorio: {maniobra: parada, valvulas_aire: {admision: 60 mm}}
    zanja: {recubrimiento: 1.00 m, ancho: 0.60 m, cama: 0.10 m, relleno_sobre_clave: 0.30 m}
    carga_externa:
      recubrimiento: 1.10 m
      densidad_relleno: 1620 kg/m³
      sobrecarga: 1000 kg/m²
      esfuerzo_limite: 1471.5 kN/m²
      factor_minimo: 2
    valvulas:
      diametro_aire: 60 mm
      diametro_purga: 100 mm
      pendiente_subida: 2 mm/m
      pendiente_bajada: 4 mm/m
    codos: codos.csv
    anclajes:
      presion: prueba
      factor_prueba: 1.5
      capacidad: 2.5 kgf/cm²
      suelos: [{desde: 1+370.73, capacidad: 3.5 kgf/cm²}]

  reservorio:
    tipo: tanque
    nombre: Reservorio
    desde: impulsion
    cota: 71.70 m
    cota_llegada: 77.70 m
    base: maximo_diario
    regulacion: 25 %
    reserva: 7 %
    incendio: 50 m³
    volumen_existente: 300 m³
    altura_util: 5.50 m (supuesto)
    borde_libre: 0.70 m (supuesto)

calidad:
  analisis:
    fuente: intervalos hallados en el acuífero (UNI, 2012)
    filas:
      - [Conductividad, mmho/cm, 0.38 a 1.32]
      - [Dureza, mg/l, 251.5 a 595.19]
      - [pH, "", 6.00 a 7.58]
      - [Cloruros, mg/l, 29.47 a 108.63]
      - [Sulfatos, mg/l, 148 a 626.4]
      - [Sodio, mg/l, 0.72 a 27.12]
  cloracion:
    producto: hipoclorito de calcio
    dosis: 1.5 mg/l (supuesto)

ambiente:
  sin_proyecto:
    archivo: ambiente/sin-proyecto.csv
    fuente: texto de ejemplo, con calificaciones supuestas
  con_proyecto:
    archivo: ambiente/con-proyecto.csv
    fuente: texto de ejemplo, con calificaciones supuestas
  mitigacion:
    archivo: ambiente/mitigacion.csv
    fuente: texto de ejemplo
  contingencia:
    archivo: ambiente/contingencia.csv
    fuente: texto de ejemplo

costos:                      # el estudio no tiene presupuesto: sale del diseño, con precios supuestos
  gastos_generales: 10 % (supuesto)
  utilidad: 8 % (supuesto)
  impuesto: {nombre: IGV}
  supervision: 4 % (supuesto)
  estudio: 2.5 % (supuesto)
  formula_polinomica: sí

evaluacion:                  # tampoco la hace el estudio
  precio_cloro: 17 PEN/kg (supuesto)
  personal:
    supuesto: sí
    filas: [{cargo: Operador, cantidad: 2, sueldo: 2000 PEN/mes}]
  administracion: 1100 PEN/mes (supuesto)
  otros: 450 PEN/mes (supuesto)
  sistema_existente: 11000 PEN/mes (supuesto)
  beneficio_por_vivienda: 55 PEN/mes (supuesto)
  ingreso_familiar: 1700 PEN/mes (supuesto)
  precios_sociales: {inversion: 0.80 (supuesto), operacion: 0.85 (supuesto)}
  alternativas:
    - {nombre: Línea de DN 200, fijar: {impulsion.diametro: 200 mm}}

adoptado:
  reservorio.volumen: {valor: 575 m³, motivo: volumen que adopta el estudio}
