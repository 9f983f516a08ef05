# Trazo y movimiento de tierras. Los rendimientos, las cuadrillas y los precios son supuestos.
# Cada recurso es [nombre, unidad, cuadrilla] en la mano de obra y el equipo, y
# [nombre, unidad, cantidad, precio estimado, índice] en los demás grupos. Formato: docs/costs.md.
moneda: USD
fuente: biblioteca de partidas
supuesto: sí

partidas:
  trazo:
    descripcion: Trazo, nivelación y replanteo
    unidad: m
    rubro: Trabajos preliminares
    etapa: 10
    por_tramos: sí
    rendimiento: 500
    mano_de_obra: [[Topógrafo, hh, 1], [Peón, hh, 2]]
    materiales: [[Yeso, kg, 0.10], [Madera para encofrado, p², 0.02]]
    equipo: [[Estación total, hm, 1]]
    herramientas: 3
    especificacion:
      descripcion: Marcación en el terreno del eje de la tubería y de los niveles de los planos.
      materiales: Estacas de madera, yeso y pintura.
      ejecucion: >-
        Se parte de los puntos de control del levantamiento y se estaca el eje, con sus cambios de
        dirección y sus válvulas. Si el terreno difiere de los planos, se avisa a la supervisión
        antes de excavar, porque las presiones dependen de los niveles.
      medicion: Por metro de eje replanteado.

  excavacion:
    descripcion: Excavación manual de zanja en terreno normal
    unidad: m³
    rubro: Movimiento de tierras
    etapa: 20
    por_tramos: sí
    rendimiento: 16
    mano_de_obra: [[Capataz, hh, 0.1], [Peón, hh, 4]]
    herramientas: 3
    especificacion:
      descripcion: Apertura de la zanja con herramientas manuales, en suelo que cede al pico y la pala.
      ejecucion: >-
        Se excava con el ancho y la profundidad de los planos, después de ubicar las instalaciones
        enterradas. El material se deja apartado del borde, y las paredes inestables se entiban. No
        se abre más zanja de la que se puede cerrar en pocos días.
      medicion: >-
        Por metro cúbico en banco, con las dimensiones de los planos. No se mide la
        sobreexcavación.

  excavacion_maquina:
    descripcion: Excavación de zanja con máquina en terreno normal
    unidad: m³
    rubro: Movimiento de tierras
    etapa: 20
    por_tramos: sí
    rendimiento: 100
    mano_de_obra: [[Capataz, hh, 0.1], [Peón, hh, 2]]
    equipo: [[Retroexcavadora, hm, 1]]
    herramientas: 3
    especificacion:
      descripcion: Apertura de la zanja con retroexcavadora.
      ejecucion: >-
        Se ubican antes las instalaciones enterradas, y cerca de ellas se excava a mano. La máquina
        se detiene un poco antes del fondo, que se termina con el refine. El material se deja
        apartado del borde, y las paredes inestables se entiban.
      medicion: >-
        Por metro cúbico en banco, con las dimensiones de los planos. No se mide la
        sobreexcavación.

  excavacion_semirroca:
    descripcion: Excavación de zanja en terreno semirrocoso
    unidad: m³
    rubro: Movimiento de tierras
    etapa: 20
    por_tramos: sí
    rendimiento: 8
    mano_de_obra: [[Capataz, hh, 0.1], [Peón, hh, 4]]
    herramientas: 5
    especificacion:
      descripcion: Apertura de la zanja en suelo con bolones o roca alterada, que exige barreta y comba.
      ejecucion: >-
        La supervisión confirma la clase de terreno en la zanja abierta. Se retiran las piedras que
        sobresalgan del fondo o de las paredes, y se aparta el material que sirva para el relleno.
      medicion: Por metro cúbico en banco, con las dimensiones de los planos.

  excavacion_roca:
    descripcion: Excavación de zanja en roca
    unidad: m³
    rubro: Movimiento de tierras
    etapa: 20
    por_tramos: sí
    rendimiento: 8
    mano_de_obra: [[Capataz, hh, 0.1], [Operario, hh, 1], [Peón, hh, 2]]
    equipo: [[Compresora con martillo neumático, hm, 1]]
    herramientas: 5
    especificacion:
      descripcion: Apertura de la zanja en roca firme, con martillo neumático.
      ejecucion: >-
        La supervisión confirma la clase de terreno antes de romper. No debe quedar ninguna punta
        de roca dentro del espesor de la cama. El uso de explosivos requiere autorización expresa.
      medicion: Por metro cúbico en banco, con las dimensiones de los planos.

  excavacion_estructura:
    descripcion: Excavación para estructuras
    unidad: m³
    rubro: Movimiento de tierras
    etapa: 20
    por_tramos: sí
    rendimiento: 60
    mano_de_obra: [[Capataz, hh, 0.1], [Peón, hh, 3]]
    equipo: [[Retroexcavadora, hm, 1]]
    herramientas: 3
    especificacion:
      descripcion: Excavación hasta el nivel de cimentación de la estructura.
      ejecucion: >-
        Los taludes se tienden o se entiban según el suelo, y el fondo se mantiene seco. La
        supervisión aprueba el suelo de fundación antes del solado; lo excavado de más se repone
        con concreto pobre.
      medicion: Por metro cúbico en banco, con las dimensiones de los planos y el sobreancho de trabajo.

  entibado:
    descripcion: Entibado de las paredes de la excavación
    unidad: m²
    rubro: Movimiento de tierras
    etapa: 25
    por_tramos: sí
    rendimiento: 24
    mano_de_obra: [[Capataz, hh, 0.1], [Operario, hh, 1], [Peón, hh, 2]]
    materiales: [[Madera para encofrado, p², 3.50], [Clavos, kg, 0.10]]
    herramientas: 3
    especificacion:
      descripcion: Sostenimiento provisional de las paredes de una excavación profunda, y su retiro.
      materiales: Tablones, largueros y puntales de madera sana, o paneles metálicos.
      ejecucion: >-
        El contratista lo calcula para el suelo que encuentre, y la supervisión lo aprueba. Se
        coloca a medida que se baja, se revisa cada día y se retira a medida que se rellena. Nadie
        trabaja junto a una pared sin sostener.
      medicion: Por metro cuadrado de pared sostenida.

  refine:
    descripcion: Refine y nivelación del fondo de la zanja
    unidad: m²
    rubro: Movimiento de tierras
    etapa: 30
    despues_de: [excavacion, excavacion_maquina, excavacion_semirroca, excavacion_roca, entibado]
    por_tramos: sí
    rendimiento: 80
    mano_de_obra: [[Capataz, hh, 0.1], [Peón, hh, 2]]
    herramientas: 3
    especificacion:
      descripcion: Perfilado del fondo hasta dejarlo firme, parejo y con la pendiente de los planos.
      ejecucion: >-
        Se quitan piedras, raíces y material suelto, se rellenan y apisonan los huecos y se
        comprueban los niveles, de modo que no aparezcan puntos altos que los planos no tienen.
      medicion: Por metro cuadrado de fondo.

  cama:
    descripcion: Cama de apoyo de arena
    unidad: m³
    rubro: Movimiento de tierras
    etapa: 40
    despues_de: refine
    por_tramos: sí
    rendimiento: 8
    mano_de_obra: [[Capataz, hh, 0.1], [Peón, hh, 2]]
    materiales: [[Arena gruesa, m³, 1.15]]
    herramientas: 3
    especificacion:
      descripcion: Capa de arena sobre la que descansa el tubo.
      materiales: Arena limpia, sin piedras ni materia orgánica.
      ejecucion: >-
        Se extiende en todo el ancho de la zanja, se humedece y se apisona. Bajo cada unión se deja
        un nicho, para que el tubo se apoye en toda su longitud.
      medicion: Por metro cúbico compactado.

  relleno_selecto:
    descripcion: Relleno con material propio zarandeado, alrededor del tubo
    unidad: m³
    rubro: Movimiento de tierras
    etapa: 60
    despues_de: tuberia
    por_tramos: sí
    rendimiento: 14
    mano_de_obra: [[Capataz, hh, 0.1], [Peón, hh, 4]]
    materiales: [[Agua, m³, 0.08]]
    herramientas: 3
    especificacion:
      descripcion: Primer relleno, desde la cama hasta la altura sobre la clave que indican los planos.
      materiales: Material de la excavación pasado por zaranda, sin piedras, terrones ni raíces.
      ejecucion: >-
        Se coloca húmedo, en capas delgadas y a ambos lados del tubo a la vez, y se compacta con
        pisón de mano sin golpear el tubo. Las uniones quedan a la vista hasta la prueba de presión.
      medicion: Por metro cúbico compactado, descontado el volumen del tubo.

  relleno_prestamo:
    descripcion: Relleno compactado con material de préstamo
    unidad: m³
    rubro: Movimiento de tierras
    etapa: 60
    despues_de: tuberia
    por_tramos: sí
    rendimiento: 18
    mano_de_obra: [[Capataz, hh, 0.1], [Peón, hh, 3]]
    materiales: [[Material de préstamo, m³, 1.25], [Agua, m³, 0.08]]
    equipo: [[Compactadora de plancha, hm, 0.5]]
    herramientas: 3
    especificacion:
      descripcion: Relleno de los tramos cuyo material excavado no sirve para volver a la zanja.
      materiales: Suelo granular de una cantera aprobada, sin piedras ni materia orgánica.
      ejecucion: >-
        Se coloca húmedo y por capas. Alrededor del tubo se compacta a mano, y las uniones quedan a
        la vista hasta la prueba de presión; la plancha se usa solo sobre el relleno selecto.
      medicion: Por metro cúbico compactado, descontado el volumen del tubo.

  relleno:
    descripcion: Relleno compactado con material propio
    unidad: m³
    rubro: Movimiento de tierras
    etapa: 75
    por_tramos: sí
    rendimiento: 28
    mano_de_obra: [[Capataz, hh, 0.1], [Oficial, hh, 1], [Peón, hh, 2]]
    materiales: [[Agua, m³, 0.08]]
    equipo: [[Compactadora de plancha, hm, 1]]
    herramientas: 3
    especificacion:
      descripcion: Relleno de la excavación hasta el nivel del terreno.
      materiales: Material de la excavación, sin piedras grandes, basura ni materia orgánica.
      ejecucion: >-
        Se rellena después de aprobada la prueba de la tubería o de la estructura, en capas húmedas
        que se compactan una por una. Bajo calles y caminos, la supervisión controla la densidad.
      medicion: Por metro cúbico compactado.

  eliminacion:
    descripcion: Eliminación de material excedente
    unidad: m³
    rubro: Movimiento de tierras
    etapa: 80
    por_tramos: sí
    rendimiento: 90
    mano_de_obra: [[Peón, hh, 2]]
    equipo: [[Volquete de 10 m³, hm, 1], [Retroexcavadora, hm, 0.3]]
    herramientas: 3
    especificacion:
      descripcion: Carga y transporte del material excavado que no vuelve a usarse.
      ejecucion: >-
        Se lleva cubierto a un botadero autorizado, donde se extiende. No se arroja a cauces,
        laderas ni terrenos de cultivo.
      medicion: Por metro cúbico suelto, que es el volumen en banco más su esponjamiento.
