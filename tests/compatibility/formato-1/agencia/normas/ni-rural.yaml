# La norma incluida del mismo nombre, con un solo valor cambiado.
base: ni-rural
fuente: Directiva de ejemplo de la agencia
verificado: sí
valores:
  impulsion.velocidad: {etiqueta: Velocidad en la impulsión, minimo: 0.5 m/s, maximo: 1.8 m/s}
