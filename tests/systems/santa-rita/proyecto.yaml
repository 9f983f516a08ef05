# Un sistema imaginario: dos pozos, una cisterna, un rebombeo y dos tanques unidos por gravedad.
formato: 1
proyecto:
  nombre: Sistema de agua potable de Santa Rita
  lugar: Santa Rita
  fecha: 2026-03-02
  moneda: USD
  altitud: 620 msnm
norma: ni-urbana
poblacion:
  viviendas: 640
  habitantes_por_vivienda: 5
  anio_base: 2026
  periodo: 20 años
  crecimiento:
    tasa: 2.5 %
demanda:
  dotacion: 100 l/hab/d
  perdidas: 20 %
  uso_comercial: 7 %
  uso_publico: 7 %
  uso_industrial: 2 %
  factor_maximo_diario: 1.5
  factor_maximo_horario: 2.5
  sectores: {alto: 35 %, bajo: 65 %}
sistema:
  pozo_norte:
    tipo: pozo
    cota: 600 m
    profundidad: 90 m
    profundidad_estatica: 18 m
    abatimiento: 9 m
    caudal_seguro: 14 l/s
    diametro: 8"
    fraccion_aporte: 60 %
  pozo_sur:
    tipo: pozo
    cota: 596 m
    profundidad: 70 m
    profundidad_estatica: 12 m
    abatimiento: 7 m
    caudal_seguro: 10 l/s
    diametro: 8"
  bomba_norte:
    tipo: estacion_bombeo
    desde: pozo_norte
    horas_bombeo: 16 h
    eficiencia: 70 %
  bomba_sur:
    tipo: estacion_bombeo
    desde: pozo_sur
    horas_bombeo: 16 h
    eficiencia: 68 %
  linea_norte:
    tipo: linea_impulsion
    desde: bomba_norte
    hasta: cisterna
    perfil: [[0, 600], [200, 606], [450, 618]]
    tuberia: {serie: PVC SDR 26}
  linea_sur:
    tipo: linea_impulsion
    desde: bomba_sur
    hasta: cisterna
    longitud: 700 m
    tuberia: {serie: PVC SDR 26}
  cisterna:
    tipo: cisterna
    cota: 618 m
  rebombeo:
    tipo: estacion_bombeo
    desde: cisterna
    horas_bombeo: 16 h
    eficiencia: 72 %
  impulsion:
    tipo: linea_impulsion
    desde: rebombeo
    hasta: tanque_alto
    perfil: impulsion.csv
    tuberia: {serie: PVC SDR 17}
  tanque_alto:
    tipo: tanque
    cota: 690 m
    sectores: alto
    regulacion: 25 %
    reserva: 15 %
  conduccion:
    tipo: linea_conduccion
    desde: tanque_alto
    hasta: tanque_bajo
    perfil: conduccion.csv
    tuberia: {serie: PVC SDR 26}
  tanque_bajo:
    tipo: tanque
    cota: 655 m
    sectores: bajo
    regulacion: 25 %
    reserva: 15 %
calidad:
  analisis: calidad.csv
  cloracion: {dosis: 1.5 mg/l}
costos:
  gastos_generales: 10 %
  utilidad: 5 %
  impuesto: 15 %
evaluacion:
  tasa_descuento: 8 %
  precio_energia: 0.20 USD/kWh
  precio_cloro: 4.5 USD/kg
  personal: [{cargo: operador, sueldo: 350 USD/mes}]
  beneficio_por_vivienda: 14 USD/mes
  ingreso_familiar: 320 USD/mes
