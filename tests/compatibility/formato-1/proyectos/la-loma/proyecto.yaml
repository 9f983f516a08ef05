# Pozo excavado de poca recarga, bombeo con control de nivel, tanque y cantareras. Los datos son de
# «Propuesta de diseño de un sistema de abastecimiento de agua potable en el caserío La Loma, cantón
# Colima, Suchitoto» (Universidad Don Bosco, El Salvador, 1999). Lo que ese estudio no da va
# marcado «(supuesto)».
formato: 1

proyecto:
  nombre: Abastecimiento de agua potable del caserío La Loma
  lugar: Colima, Suchitoto, El Salvador
  estudio_base: >-
    Propuesta de diseño de un sistema de abastecimiento de agua potable en el caserío La Loma,
    cantón Colima, Suchitoto (Universidad Don Bosco, El Salvador, 1999)
  modalidad: por contrata (supuesto)
  contratacion: a precios unitarios (supuesto)
  moneda: SVC

norma: sv-anda
documento: monografia

criterios:
  agua.coliformes_totales: {maximo: 0 NMP/100 ml, supuesto: sí}

poblacion:
  habitantes: 78
  anio_base: 1999
  periodo: 20 años (supuesto)
  crecimiento: {tasa: -4.16 %}   # la del municipio
  criterio: capacidad
  limites: {area: 120000 m², area_por_vivienda: 1200 m², fuente: sí}

demanda:
  dotacion: 50 l/hab/d
  piletas: 4

sistema:
  pozo:
    tipo: pozo_excavado
    existente: sí
    cota: 254.46 m
    diametro: 0.80 m
    profundidad: 10.13 m
    columna_agua: 4.60 m
    columna_util: 2.6 m
    recuperacion:
      - [0 min, 3.10 m]
      - [7.00 min, 3.60 m]
      - [27.37 min, 4.10 m]
      - [73.32 min, 4.60 m]

  bomba:
    tipo: estacion_bombeo
    desde: pozo
    clase_bomba: sumergible
    caudal: 18 gpm           # una bomba de 28 gpm, estrangulada
    eficiencia: 60 %
    peso_especifico: 9789 N/m³
    columna: {perdida: 0 %}  # el estudio la cuenta en la longitud de la línea
    motor: {eficiencia: 79 %, factor: 1.25, criterio: absorbida, suministro: "monofásico, de 220 V"}
    energia:
      precio: 0.66 SVC/kWh
      consumo_mensual: 363 kWh
      cargos: {primer cargo: 3.38 %, segundo cargo: 39.11 %}

  impulsion:
    tipo: linea_impulsion
    desde: bomba
    longitud: 400 m
    tuberia: {serie: PVC SDR 17, diametro: 2", interior: 2.067"}
    friccion:
      metodo: tabla
      tabla:
        - {diametro: 2", caudal: 15 gpm, perdida: 0.495 %}
        - {diametro: 2", caudal: 20 gpm, perdida: 0.839 %}
    accesorios:
      - {accesorio: codo 45, cantidad: 2, longitud_equivalente: 0.76 m}
      - {accesorio: codo 90, cantidad: 4, longitud_equivalente: 1.68 m}
      - {accesorio: válvula de retención, cantidad: 2, longitud_equivalente: 3.96 m}
      - {accesorio: válvula de compuerta, cantidad: 2, longitud_equivalente: 0.37 m}
    zanja: {ancho: 0.46 m, profundidad: 0.80 m}

  tanque:
    tipo: tanque
    desde: impulsion
    cota: 301.01 m (supuesto)   # da la carga estática del estudio, 57.28 m
    base: maximo_diario
    regulacion: 100 %
    reserva: 30 %
    diametro: 2.5 m
    altura: 2.8 m
    borde_libre: 0.2 m
    control: {arranque: 1.3 m, parada: 2.6 m}

  distribucion:              # el estudio no da las cotas de las cantareras
    tipo: linea_conduccion
    nombre: Línea de distribución
    desde: tanque
    longitud: 630 m
    tuberia: {serie: PVC SDR 13.5, diametro: 1/2"}
    zanja: {ancho: 0.46 m, profundidad: 0.80 m}

calidad:
  analisis:
    fuente: Universidad Don Bosco, 1999
    filas:
      - [pH, "", 6.54]
      - [Turbidez, UNT, 1.90]
      - [Hierro, mg/l, 0.10]
      - [Manganeso, mg/l, 0.25]
      - [Coliformes totales, NMP/100 ml, 43]
      - [Coliformes fecales, NMP/100 ml, 3]
      - [E. coli, "", positivo]
  cloracion:
    producto: hipoclorito de sodio
    concentracion: 10 % (supuesto)
    dosis: 2 mg/l (supuesto)

costos:
  presupuesto: presupuesto.csv
  impuesto: {nombre: IVA, incluido: sí}
  especificaciones: especificaciones.csv

adoptado:
  poblacion.total: {valor: 160 hab, motivo: el estudio deja un margen bajo el límite de la fuente}
