nombre: Norma imaginaria, para esta prueba
pais: Ninguno
fuente: Valores supuestos
verificado: no
valores:
  demanda.dotacion: {etiqueta: Dotación, valor: 120 l/hab/d}
  demanda.factor_maximo_horario: {etiqueta: Factor de máximo horario, valor: 2}
  impulsion.velocidad: {etiqueta: Velocidad en la impulsión, minimo: 0.6 m/s, maximo: 2 m/s}
