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
  moneda: USD

norma: pe-urbana
documento: expediente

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

  reservorio:
    tipo: tanque
    nombre: Reservorio
    desde: cisterna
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

adoptado:
  reservorio.volumen: {valor: 575 m³, motivo: volumen que adopta el estudio}
