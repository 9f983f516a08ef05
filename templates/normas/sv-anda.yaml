# Valores tal como los cita el estudio del caserío La Loma (Universidad Don Bosco, 1999).
nombre: Normas técnicas de ANDA para abastecimiento de agua potable
pais: El Salvador
nota: De sus dotaciones solo se ha registrado la de cantareras, que no rige para conexiones domiciliarias.
fuente: Normas técnicas de ANDA
verificado: sí
valores:
  poblacion.habitantes_por_vivienda: {etiqueta: Habitantes por vivienda rural, valor: 5 hab}
  demanda.dotacion: {etiqueta: Dotación en cantareras, minimo: 30 l/hab/d, maximo: 50 l/hab/d,
                     fuente: "Normas técnicas de ANDA, para cantareras"}
  demanda.factor_maximo_diario: {etiqueta: Factor de máximo diario, valor: 1.2}
  demanda.factor_maximo_horario: {etiqueta: Factor de máximo horario, valor: 1.8}
  demanda.base_maximo_horario: {etiqueta: Base del máximo horario, valor: maximo_diario}

  # El estudio da estos límites sin que conste su norma de origen.
  agua.hierro: {etiqueta: Hierro, maximo: 0.30 mg/l, fuente: "Universidad Don Bosco, 1999", verificado: no}
  agua.manganeso: {etiqueta: Manganeso, maximo: 0.10 mg/l, fuente: "Universidad Don Bosco, 1999", verificado: no}
