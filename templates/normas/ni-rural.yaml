# Valores tal como los cita el estudio de Nuevos Horizontes (UNI, Managua, 2017).
nombre: NTON 09 001-99, abastecimiento de agua en el medio rural
pais: Nicaragua
fuente: NTON 09 001-99
verificado: sí
nota: >-
  Nicaragua publicó en 2021 la NTON 09 007-19. No se ha confirmado si deroga las normas de 1999:
  debe consultarse a la entidad revisora cuál rige.
valores:
  poblacion.tasa: {etiqueta: Tasa de crecimiento, minimo: 2.5 %, maximo: 4 %}
  demanda.dotacion: {etiqueta: Dotación con conexión domiciliar, minimo: 50 l/hab/d, maximo: 60 l/hab/d}
  demanda.perdidas: {etiqueta: Pérdidas de agua, valor: 20 %, maximo: 20 %}
  demanda.factor_maximo_diario: {etiqueta: Factor de máximo diario, valor: 1.5}
  demanda.factor_maximo_horario: {etiqueta: Factor de máximo horario, valor: 2.5}

  bombeo.horas: {etiqueta: Horas de bombeo, minimo: 12 h, maximo: 16 h}
  bombeo.factor_motor: {etiqueta: Factor de reserva del motor, valor: 1.15}
  impulsion.primer_diametro: {etiqueta: Fórmula del primer diámetro, valor: potencial}
  tuberia.coeficiente_c:
    etiqueta: Coeficiente de Hazen-Williams
    casos: {hg: 100, concreto: 130, hierro fundido: 130, asbesto cemento: 140, pvc: 150}
  zanja.recubrimiento:
    etiqueta: Recubrimiento de la tubería
    casos: {con tráfico: 1.20 m, sin tráfico: 1.00 m}

  tanque.base: {etiqueta: Base del volumen del tanque, valor: medio}
  tanque.regulacion: {etiqueta: Fracción de regulación, valor: 15 %}
  tanque.reserva: {etiqueta: Fracción de reserva, valor: 20 %}

  conduccion.velocidad: {etiqueta: Velocidad en la conducción, minimo: 0.4 m/s, maximo: 2 m/s}
  impulsion.velocidad: {etiqueta: Velocidad en la impulsión, minimo: 0.4 m/s, maximo: 2 m/s}
  red.velocidad: {etiqueta: Velocidad en la red, minimo: 0.4 m/s, maximo: 2 m/s}
  red.presion: {etiqueta: Presión en la red, minimo: 5 mca, maximo: 50 mca}
  red.diametro: {etiqueta: Diámetro de la red, minimo: 2 pulg}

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
