# Especificaciones de las partidas que la biblioteca no tiene. Son texto de ejemplo: no vienen del
# estudio.

partidas:
  suelo_cemento:
    descripcion: Suelo cemento
    unidad: m³
    especificacion:
      descripcion: Mejoramiento del suelo bajo los cimientos de la torre.
      materiales: Cemento Portland y suelo sin materia orgánica, en la proporción que nombra la partida.
      ejecucion: Se mezcla en seco, se humedece y se compacta por capas antes de que empiece a fraguar.
      medicion: Por metro cúbico compactado.
  cable:
    descripcion: Cable sumergible
    unidad: pie
    especificacion:
      descripcion: Conductor que alimenta el motor desde el panel.
      materiales: Cable de cobre con aislamiento para trabajar bajo el agua.
      ejecucion: Se sujeta a la columna a intervalos, se sellan sus empalmes y se mide su aislamiento antes de arrancar.
      medicion: Por pie instalado.
  acabado:
    descripcion: Acabado del concreto
    unidad: m²
    especificacion:
      descripcion: Piqueteo, repello y fino de las caras vistas del concreto.
      materiales: Mortero de cemento y arena cernida.
      ejecucion: La superficie se pica, se lava y se repella a plomo; el fino se aplica sobre el repello curado.
      medicion: Por metro cuadrado de cada capa.
  cerco:
    descripcion: Cerco del predio
    unidad: m
    especificacion:
      descripcion: Cierre del predio del tanque, con su puerta.
      materiales: Postes de concreto, alambre de púas galvanizado y puerta con candado.
      ejecucion: Los postes se empotran aplomados, con refuerzos en las esquinas, y el alambre se tensa entre ellos.
      medicion: Por metro de cerco.
  analisis_agua:
    descripcion: Análisis de calidad del agua
    unidad: glb
    especificacion:
      descripcion: Análisis físico, químico y bacteriológico del agua del pozo, con arsénico.
      ejecucion: Un laboratorio acreditado toma la muestra después de bombear el pozo, y compara cada resultado con la norma.
      medicion: En forma global, con el informe del laboratorio.
  placa:
    descripcion: Placa conmemorativa
    unidad: und
    especificacion:
      descripcion: Placa con los datos de la obra, sobre un pedestal.
      materiales: Placa metálica grabada y pedestal de concreto.
      ejecucion: Se coloca con el texto y en el sitio que apruebe la entidad.
      medicion: Por unidad instalada.
