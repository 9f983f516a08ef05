# Un expediente se entrega foliado. Algunas entidades piden «descendentes».
folios: ascendentes
tamanos: {texto: 11}
