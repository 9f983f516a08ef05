# Valores tomados de documentos que citan el reglamento, no de su texto: quedan «por verificar».
nombre: Reglamento Nacional de Edificaciones (RNE), obras de saneamiento
pais: Perú
fuente: RNE
verificado: no
valores:
  demanda.factor_maximo_diario: {etiqueta: Factor de máximo diario, valor: 1.3}
  demanda.factor_maximo_horario: {etiqueta: Factor de máximo horario, minimo: 1.8, maximo: 2.5}

  tanque.base: {etiqueta: Base del volumen del tanque, valor: medio}
  tanque.regulacion: {etiqueta: Fracción de regulación, valor: 25 %}
  tanque.incendio: {etiqueta: Volumen contra incendio, valor: 50 m³}

  conduccion.velocidad: {etiqueta: Velocidad en la conducción, minimo: 0.6 m/s, maximo: 3 m/s}
  impulsion.velocidad: {etiqueta: Velocidad en la impulsión, minimo: 0.6 m/s, maximo: 3 m/s}
  red.velocidad: {etiqueta: Velocidad en la red, minimo: 0.6 m/s, maximo: 3 m/s}
  red.presion: {etiqueta: Presión en la red, minimo: 10 mca, maximo: 50 mca}
  red.diametro: {etiqueta: Diámetro de la red, minimo: 75 mm}

  costos.impuesto: {etiqueta: Impuesto general a las ventas (IGV), valor: 18 %, fuente: Régimen tributario del Perú}
  evaluacion.tasa_descuento: {etiqueta: Tasa social de descuento, valor: 8 %, fuente: Inversión pública del Perú}
  evaluacion.periodo: {etiqueta: Horizonte de evaluación, valor: 20 años, fuente: Inversión pública del Perú}

  # Calidad del agua: el reglamento del agua de consumo, según documentos que lo citan.
  agua.turbidez: {etiqueta: Turbidez, maximo: 5 UNT, fuente: DS 031-2010-SA, verificado: no}
  agua.ph: {etiqueta: pH, minimo: 6.5, maximo: 8.5, fuente: DS 031-2010-SA, verificado: no}
  agua.cloro_residual: {etiqueta: Cloro residual libre, minimo: 0.5 mg/l, maximo: 5 mg/l, fuente: DS 031-2010-SA, verificado: no}
  agua.coliformes_totales: {etiqueta: Coliformes totales, maximo: 0 NMP/100 ml, fuente: DS 031-2010-SA, verificado: no}
  agua.coliformes_fecales: {etiqueta: Coliformes fecales, maximo: 0 NMP/100 ml, fuente: DS 031-2010-SA, verificado: no}
  agua.escherichia_coli: {etiqueta: E. coli, maximo: 0 NMP/100 ml, fuente: DS 031-2010-SA, verificado: no}
  agua.arsenico: {etiqueta: Arsénico, maximo: 0.01 mg/l, fuente: DS 031-2010-SA, verificado: no}
  agua.plomo: {etiqueta: Plomo, maximo: 0.01 mg/l, fuente: DS 031-2010-SA, verificado: no}
  agua.mercurio: {etiqueta: Mercurio, maximo: 0.001 mg/l, fuente: DS 031-2010-SA, verificado: no}
  agua.cadmio: {etiqueta: Cadmio, maximo: 0.003 mg/l, fuente: DS 031-2010-SA, verificado: no}

  # Donde no se ha visto citado ese reglamento, el estándar de calidad ambiental (ECA) de las aguas que
  # pueden potabilizarse solo con desinfección, subcategoría A1, también de segunda mano.
  agua.color: {etiqueta: Color, maximo: 15 UC, fuente: "ECA para agua, A1", verificado: no}
  agua.conductividad: {etiqueta: Conductividad, maximo: 1500 µS/cm, fuente: "ECA para agua, A1", verificado: no}
  agua.solidos_disueltos: {etiqueta: Sólidos disueltos, maximo: 1000 mg/l, fuente: "ECA para agua, A1", verificado: no}
  agua.dureza: {etiqueta: Dureza, maximo: 500 mg/l, fuente: "ECA para agua, A1", verificado: no}
  agua.cloruros: {etiqueta: Cloruros, maximo: 250 mg/l, fuente: "ECA para agua, A1", verificado: no}
  agua.sulfatos: {etiqueta: Sulfatos, maximo: 250 mg/l, fuente: "ECA para agua, A1", verificado: no}
  agua.nitratos: {etiqueta: Nitratos, maximo: 50 mg/l, fuente: "ECA para agua, A1", verificado: no}
  agua.hierro: {etiqueta: Hierro, maximo: 0.3 mg/l, fuente: "ECA para agua, A1", verificado: no}
  agua.manganeso: {etiqueta: Manganeso, maximo: 0.4 mg/l, fuente: "ECA para agua, A1", verificado: no}
