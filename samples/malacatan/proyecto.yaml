# Pozo profundo y línea de impulsión. Los datos son del diseño de la línea de impulsión del cantón
# San Sebastián (Malacatán, San Marcos, Guatemala; sin institución ni fecha), hecho con la guía
# rural del INFOM. Lo que ese estudio no da va marcado «(supuesto)».
formato: 1

proyecto:
  nombre: Línea de impulsión del cantón San Sebastián
  lugar: Malacatán, San Marcos, Guatemala
  estudio_base: Diseño de la línea de impulsión del cantón San Sebastián, Malacatán (sin fecha)
  modalidad: por contrata (supuesto)
  contratacion: a precios unitarios (supuesto)
  moneda: GTQ
  tipo_cambio: {USD: 7.70 (supuesto)}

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
    existente: sí (supuesto)
    cota: 0 m                # las cotas se miden desde la boca del pozo
    profundidad_bomba: 219.46 m

  bomba:
    tipo: estacion_bombeo
    desde: pozo
    clase_bomba: sumergible
    horas_bombeo: 8 h
    eficiencia: 67 %
    columna: {perdida: 5 %}
    motor: {factor: 1}       # el estudio toma el tamaño comercial siguiente, sin reserva

  impulsion:
    tipo: linea_impulsion
    desde: bomba
    perfil: perfil.csv
    distancias: inclinadas
    holgura: 5 %
    presion_llegada: 10 mca
    margen: 10 %
    tuberia:
      serie: HG liviano
      diametro: 4"
      coeficiente_c: 130
      modulo_elasticidad: 1050000 kgf/cm²
    friccion: {constante: 1743.811}
    golpe: {formula_celeridad: 1425, modulo_agua: 22000 kgf/cm², base: carga_total}

  tanque:
    tipo: tanque
    existente: sí (supuesto)
    desde: impulsion
    cota_llegada: 46.96 m

costos:                      # el estudio no tiene presupuesto: sale del diseño, con precios supuestos
  gastos_generales: 10 % (supuesto)
  utilidad: 8 % (supuesto)
  impuesto: {nombre: IVA, porcentaje: 12 % (supuesto)}
