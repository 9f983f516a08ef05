# Pozo profundo y línea de impulsión. Los datos son del diseño de la línea de impulsión del cantón
# San Sebastián (Malacatán, San Marcos, Guatemala; sin institución ni fecha), hecho con la guía
# rural del INFOM. Lo que ese estudio no da va marcado «(supuesto)».
formato: 1

proyecto:
  nombre: Línea de impulsión del cantón San Sebastián
  lugar: Malacatán, San Marcos, Guatemala
  estudio_base: Diseño de la línea de impulsión del cantón San Sebastián, Malacatán (sin fecha)
  moneda: GTQ

norma: gt-infom
documento: memoria

poblacion:
  viviendas: 222
  habitantes_por_vivienda: 8
  crecimiento: {metodo: geometrico, tasa: 2.5 %}
  periodo: 10 años

demanda:
  dotacion: 100 l/hab/d
  factor_maximo_diario: 1    # el estudio bombea el caudal medio
  factor_maximo_horario: 2

sistema:
  pozo:
    tipo: pozo
    cota: 0 m                # las cotas se miden desde la boca del pozo
    profundidad_bomba: 219.46 m

  tanque:
    tipo: tanque
    desde: pozo
    cota_llegada: 46.96 m
