# Valores tal como los cita el diseño del cantón San Sebastián (Malacatán, Guatemala).
nombre: Guía del INFOM para abastecimientos rurales de agua potable
pais: Guatemala
nota: De sus periodos de diseño solo se ha registrado el de las obras de bombeo.
fuente: Guía rural del INFOM
verificado: sí
valores:
  poblacion.periodo: {etiqueta: Periodo de diseño de las obras de bombeo, minimo: 5 años, maximo: 10 años,
                      fuente: "Guía rural del INFOM, para obras de bombeo"}
  demanda.dotacion: {etiqueta: Dotación, minimo: 90 l/hab/d, maximo: 170 l/hab/d}
  demanda.factor_maximo_horario: {etiqueta: Factor de máximo horario, valor: 2}

  bombeo.horas: {etiqueta: Horas de bombeo con motor eléctrico, maximo: 18 h}
  bombeo.horas_diesel: {etiqueta: Horas de bombeo con motor diésel, maximo: 12 h}
  impulsion.primer_diametro: {etiqueta: Fórmula del primer diámetro, valor: bresse}
  impulsion.velocidad: {etiqueta: Velocidad en la impulsión, minimo: 0.6 m/s, maximo: 3 m/s}
