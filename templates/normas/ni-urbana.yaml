# Valores tal como los cita el estudio de San Carlos (UNI, Managua, 2019).
nombre: NTON 09 003-99, abastecimiento y potabilización del agua
pais: Nicaragua
fuente: NTON 09 003-99
verificado: sí
nota: >-
  Nicaragua publicó en 2021 la NTON 09 007-19. No se ha confirmado si deroga las normas de 1999:
  debe consultarse a la entidad revisora cuál rige.
valores:
  demanda.dotacion:
    etiqueta: Dotación según la población
    tramos:
      - {hasta: 5000 hab, valor: 75 l/hab/d}
      - {hasta: 10000 hab, valor: 95 l/hab/d}
      - {hasta: 15000 hab, valor: 113 l/hab/d}
      - {hasta: 20000 hab, valor: 132 l/hab/d}
      - {hasta: 30000 hab, valor: 151 l/hab/d}
      - {hasta: 50000 hab, valor: 170 l/hab/d}
      - {valor: 189 l/hab/d}
  demanda.uso_comercial: {etiqueta: Uso comercial, valor: 7 %}
  demanda.uso_publico: {etiqueta: Uso público, valor: 7 %}
  demanda.uso_industrial: {etiqueta: Uso industrial, valor: 2 %}
  demanda.perdidas: {etiqueta: Pérdidas de agua, valor: 20 %}
  demanda.factor_maximo_diario: {etiqueta: Factor de máximo diario, minimo: 1.3, maximo: 1.5}
  demanda.factor_maximo_horario: {etiqueta: Factor de máximo horario, valor: 2.5}

  cisterna.retencion: {etiqueta: Tiempo de retención del cárcamo, valor: 20 min, minimo: 20 min}
  bombeo.perdida_columna: {etiqueta: Pérdida en la columna por unidad de longitud, valor: 5 %}
  bombeo.bombas_reserva:
    etiqueta: Equipos de reserva según los que operan
    tramos:
      - {hasta: 5, valor: 1}
      - {hasta: 12, valor: 2}
  bombeo.diametro_multiple:
    etiqueta: Diámetro de la sarta según el caudal
    tramos:
      - {hasta: 5.0 l/s, valor: 2 pulg}
      - {hasta: 12.6 l/s, valor: 3 pulg}
      - {hasta: 25.2 l/s, valor: 4 pulg}
      - {hasta: 56.8 l/s, valor: 6 pulg}
      - {hasta: 75.7 l/s, valor: 8 pulg}
      - {hasta: 101 l/s, valor: 10 pulg}
  succion.velocidad: {etiqueta: Velocidad en la succión, minimo: 0.75 m/s, maximo: 1.5 m/s}
  impulsion.velocidad: {etiqueta: Velocidad en la impulsión, minimo: 0.6 m/s, maximo: 1.5 m/s}

  # Calidad del agua: valores máximos admisibles.
  agua.coliformes_fecales: {etiqueta: Coliformes fecales, maximo: 0 NMP/100 ml}
  agua.coliformes_totales: {etiqueta: Coliformes totales, maximo: 4 NMP/100 ml}
  agua.color: {etiqueta: Color, maximo: 15 UC}
  agua.turbidez: {etiqueta: Turbidez, maximo: 5 UNT}
  agua.cloro_residual: {etiqueta: Cloro residual libre, maximo: 5 mg/l}
  agua.cloruros: {etiqueta: Cloruros, maximo: 250 mg/l}
  agua.sulfatos: {etiqueta: Sulfatos, maximo: 250 mg/l}
  agua.magnesio: {etiqueta: Magnesio, maximo: 50 mg/l}
  agua.sodio: {etiqueta: Sodio, maximo: 200 mg/l}
  agua.cobre: {etiqueta: Cobre, maximo: 2 mg/l}
  agua.nitratos: {etiqueta: Nitratos, maximo: 45 mg/l}
  agua.nitritos: {etiqueta: Nitritos, maximo: 1 mg/l}
  agua.amonio: {etiqueta: Amonio, maximo: 0.5 mg/l}
  agua.manganeso: {etiqueta: Manganeso, maximo: 0.5 mg/l}
  agua.potasio: {etiqueta: Potasio, maximo: 10 mg/l}
  agua.solidos_disueltos: {etiqueta: Sólidos disueltos, maximo: 1000 mg/l}
  agua.aluminio: {etiqueta: Aluminio, maximo: 0.2 mg/l}
  agua.zinc: {etiqueta: Zinc, maximo: 3 mg/l}
  agua.hierro: {etiqueta: Hierro, maximo: 0.3 mg/l}
  agua.fluoruros: {etiqueta: Fluoruros, maximo: 1.5 mg/l}
  agua.arsenico: {etiqueta: Arsénico, maximo: 0.01 mg/l}
  agua.plomo: {etiqueta: Plomo, maximo: 0.01 mg/l}
  agua.mercurio: {etiqueta: Mercurio, maximo: 0.001 mg/l}
  agua.selenio: {etiqueta: Selenio, maximo: 0.01 mg/l}
  agua.cadmio: {etiqueta: Cadmio, maximo: 0.05 mg/l}
  agua.cianuro: {etiqueta: Cianuro, maximo: 0.05 mg/l}
  agua.cromo: {etiqueta: Cromo, maximo: 0.05 mg/l}
  agua.niquel: {etiqueta: Níquel, maximo: 0.05 mg/l}
  agua.antimonio: {etiqueta: Antimonio, maximo: 0.05 mg/l}

  # Calidad del agua: valores recomendados.
  agua_recomendada.coliformes_totales: {etiqueta: Coliformes totales (recomendación), maximo: 0 NMP/100 ml}
  agua_recomendada.color: {etiqueta: Color (recomendación), maximo: 1 UC}
  agua_recomendada.turbidez: {etiqueta: Turbidez (recomendación), maximo: 1 UNT}
  agua_recomendada.temperatura: {etiqueta: Temperatura (recomendación), minimo: 18 °C, maximo: 30 °C}
  agua_recomendada.ph: {etiqueta: pH (recomendación), minimo: 6.5, maximo: 8.5}
  agua_recomendada.cloro_residual: {etiqueta: Cloro residual libre (recomendación), minimo: 0.5 mg/l, maximo: 1.0 mg/l}
  agua_recomendada.conductividad: {etiqueta: Conductividad (recomendación), maximo: 400 µS/cm}
  agua_recomendada.dureza: {etiqueta: Dureza (recomendación), maximo: 400 mg/l}
  agua_recomendada.calcio: {etiqueta: Calcio (recomendación), maximo: 100 mg/l}
  agua_recomendada.cloruros: {etiqueta: Cloruros (recomendación), maximo: 25 mg/l}
  agua_recomendada.sulfatos: {etiqueta: Sulfatos (recomendación), maximo: 25 mg/l}
  agua_recomendada.magnesio: {etiqueta: Magnesio (recomendación), maximo: 30 mg/l}
  agua_recomendada.sodio: {etiqueta: Sodio (recomendación), maximo: 25 mg/l}
  agua_recomendada.cobre: {etiqueta: Cobre (recomendación), maximo: 1 mg/l}
  agua_recomendada.nitratos: {etiqueta: Nitratos (recomendación), maximo: 25 mg/l}
  agua_recomendada.nitritos: {etiqueta: Nitritos (recomendación), maximo: 0.1 mg/l}
  agua_recomendada.amonio: {etiqueta: Amonio (recomendación), maximo: 0.05 mg/l}
  agua_recomendada.manganeso: {etiqueta: Manganeso (recomendación), maximo: 0.1 mg/l}
