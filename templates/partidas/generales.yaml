# Obras provisionales y flete. Los rendimientos, las cuadrillas y los precios son supuestos.
# Cada recurso es [nombre, unidad, cuadrilla] en la mano de obra y el equipo, y
# [nombre, unidad, cantidad, precio estimado, índice] en los demás grupos. Formato: docs/costs.md.
moneda: USD
fuente: biblioteca de partidas
supuesto: sí

partidas:
  cartel:
    descripcion: Cartel de identificación de la obra
    unidad: und
    rubro: Obras provisionales
    etapa: 0
    rendimiento: 1
    mano_de_obra: [[Operario, hh, 1], [Peón, hh, 1]]
    materiales: [[Banner impreso, m², 8.64], [Madera para encofrado, p², 60], [Clavos, kg, 1]]
    herramientas: 3
    especificacion:
      descripcion: Cartel que informa el nombre de la obra, la entidad, el monto y el plazo.
      materiales: Lona impresa resistente al sol, sobre un bastidor y parantes de madera.
      ejecucion: >-
        Se instala al empezar la obra, en un sitio visible que apruebe la supervisión, con el texto
        que entregue la entidad. Se mantiene legible hasta la recepción.
      medicion: Por unidad instalada.

  campamento:
    descripcion: Almacén y caseta de obra
    unidad: glb
    rubro: Obras provisionales
    etapa: 0
    una_cuadrilla: sí
    rendimiento: 0.5
    mano_de_obra: [[Operario, hh, 1], [Peón, hh, 2]]
    materiales: [[Madera para encofrado, p², 220], [Cobertura liviana, m², 45], [Clavos, kg, 6]]
    herramientas: 3
    especificacion:
      descripcion: Ambientes provisionales para guardar los materiales y atender la obra.
      materiales: Estructura de madera con paredes y techo livianos.
      ejecucion: >-
        El cemento se guarda bajo techo y separado del suelo; los tubos, a la sombra y apoyados en
        toda su longitud. Al terminar la obra se desmonta todo y se limpia el terreno.
      medicion: En forma global, una vez instalados los ambientes.

  movilizacion:
    descripcion: Movilización y desmovilización de equipos
    unidad: glb
    rubro: Obras provisionales
    etapa: 0
    una_cuadrilla: sí
    rendimiento: 0.5
    mano_de_obra: [[Peón, hh, 2]]
    equipo: [[Camión de 10 t, hm, 1]]
    especificacion:
      descripcion: Traslado de los equipos y las herramientas a la obra, y su retiro al terminar.
      ejecucion: >-
        La supervisión comprueba a la llegada que los equipos funcionan y que son los ofrecidos.
        Ninguno se retira sin su autorización.
      medicion: En forma global.
      pago: Se paga la mitad al llegar los equipos a la obra y el resto al retirarlos.

  seguridad:
    descripcion: Seguridad y señalización de la obra
    unidad: glb
    rubro: Obras provisionales
    etapa: 5
    continua: sí
    materiales: [[Equipo de protección personal, jgo, 15], [Señales y malla de seguridad, jgo, 3]]
    especificacion:
      descripcion: Protección de los trabajadores y de los vecinos mientras dura la obra.
      materiales: Cascos, botas, guantes, lentes y chalecos; malla, cintas y letreros.
      ejecucion: >-
        Toda excavación abierta se cerca y se señaliza, también de noche, y se dejan pasos seguros
        a las viviendas. Nadie trabaja sin su equipo de protección.
      medicion: En forma global.
      pago: Se paga en proporción al avance de la obra.

  flete:
    descripcion: Flete terrestre de materiales, a {distancia_flete}
    unidad: t
    rubro: Flete
    etapa: 6
    continua: sí
    # Un camión de 10 t a 40 km/h, con 3 h de carga y descarga por viaje.
    rendimiento: 80 / (3 + distancia_flete / 20)
    mano_de_obra: [[Peón, hh, 2]]
    equipo: [[Camión de 10 t, hm, 1]]
    especificacion:
      descripcion: >-
        Carga, transporte y descarga de los tubos, el cemento, el acero y los equipos desde el
        proveedor hasta el almacén. Los agregados se cotizan puestos en obra.
      ejecucion: >-
        Los tubos viajan apoyados y sujetos, y se descargan sin arrojarlos ni arrastrarlos. El
        cemento viaja cubierto. Se rechaza lo que llegue dañado.
      medicion: Por tonelada puesta en el almacén, según las guías de remisión.

  limpieza:
    descripcion: Limpieza del terreno
    unidad: m²
    rubro: Trabajos preliminares
    etapa: 8
    rendimiento: 80
    mano_de_obra: [[Peón, hh, 1]]
    herramientas: 3
    especificacion:
      descripcion: Retiro de maleza, basura, escombros y sobrantes del área de trabajo.
      ejecucion: >-
        Se limpia solo el área que ocupa la obra y se conservan los árboles que no estorben. Los
        residuos se llevan a un sitio autorizado; no se queman.
      medicion: Por metro cuadrado limpiado.
