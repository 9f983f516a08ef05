# La norma incluida del mismo nombre, con un solo valor cambiado.
base: pe-rural
fuente: Directiva de ejemplo de la agencia
verificado: sí
valores:
  conduccion.velocidad: {etiqueta: Velocidad en la conducción, minimo: 0.5 m/s, maximo: 1.8 m/s}
