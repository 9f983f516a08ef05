# Manantial, línea de conducción por gravedad con cámaras rompepresión, y reservorio: el sistema
# rural más común. No procede de ningún estudio: todos sus datos son supuestos.
formato: 1

proyecto:
  nombre: Sistema de agua potable por gravedad de un caserío andino
  lugar: Sierra del Perú (caso supuesto)
  fecha: 2026-01-15
  modalidad: por contrata (supuesto)
  contratacion: a precios unitarios (supuesto)
  moneda: PEN
  tipo_cambio: {USD: 3.75 (supuesto)}

norma: pe-rural
documento: memoria

criterios:
  conduccion.velocidad: {minimo: 0.6 m/s, maximo: 3 m/s, supuesto: sí}

poblacion:
  viviendas: 160 (supuesto)
  habitantes_por_vivienda: 4.5 (supuesto)
  anio_base: 2026 (supuesto)
  periodo: 20 años (supuesto)
  crecimiento: {metodo: aritmetico, tasa: 1.5 % (supuesto)}

demanda:
  region: sierra

sistema:
  manantial:
    tipo: captacion
    nombre: Captación del manantial
    clase: manantial
    cota: 2845.00 m (supuesto)
    aforos:
      supuesto: sí
      filas: {marzo: 2.9 l/s, junio: 2.1 l/s, setiembre: 1.6 l/s}
    caudal_reservado: 0.2 l/s (supuesto)

  conduccion:
    tipo: linea_conduccion
    desde: manantial
    hasta: reservorio
    perfil: {archivo: perfil.csv, supuesto: sí}
    datum: WGS 84 (supuesto)
    zona_utm: 18S (supuesto)
    tuberia: {serie: PVC NTP 399.002 clase 10}   # los diámetros salen del desnivel
    perdidas_menores: 5 % (supuesto)
    zanja: {recubrimiento: 0.80 m (supuesto), ancho: 0.40 m (supuesto)}

  reservorio:
    tipo: tanque
    nombre: Reservorio
    cota: 2680.50 m (supuesto)

calidad:
  analisis:
    supuesto: sí
    filas:
      - [Turbiedad, UNT, 0.8]
      - [pH, "", 7.4]
  cloracion:
    producto: hipoclorito de calcio
    dosis: 1 mg/l (supuesto)

costos:
  gastos_generales: 10 % (supuesto)
  utilidad: 8 % (supuesto)
  impuesto: {nombre: IGV}
  supervision: 5 % (supuesto)
  parametros: {distancia_flete: 120 km (supuesto)}
  formula_polinomica: sí

evaluacion:
  precio_cloro: 17 PEN/kg (supuesto)
  personal:
    supuesto: sí
    filas: [{cargo: Operador, cantidad: 0.5, sueldo: 1200 PEN/mes}]
  administracion: 80 PEN/mes (supuesto)
  otros: 60 PEN/mes (supuesto)
  beneficio_por_vivienda: 30 PEN/mes (supuesto)
  ingreso_familiar: 700 PEN/mes (supuesto)
  precios_sociales: {inversion: 0.80 (supuesto), operacion: 0.85 (supuesto)}
