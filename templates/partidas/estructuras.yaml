# Tanques, cámaras y casetas. Los rendimientos, las cuadrillas y los precios son supuestos.
# Cada recurso es [nombre, unidad, cuadrilla] en la mano de obra y el equipo, y
# [nombre, unidad, cantidad, precio estimado, índice] en los demás grupos. Formato: docs/costs.md.
moneda: USD
fuente: biblioteca de partidas
supuesto: sí

partidas:
  concreto_simple:
    descripcion: Concreto simple f'c = 140 kgf/cm²
    unidad: m³
    rubro: Obras de concreto
    etapa: 46
    rendimiento: 14
    peso: 300
    mano_de_obra: [[Operario, hh, 1], [Oficial, hh, 1], [Peón, hh, 6]]
    materiales:
      - [Cemento Portland, bol, 7.00]
      - [Arena gruesa, m³, 0.51]
      - [Piedra chancada, m³, 0.64]
      - [Agua, m³, 0.18]
    equipo: [[Mezcladora de concreto, hm, 1]]
    herramientas: 3
    especificacion:
      descripcion: Concreto sin refuerzo para bases, dados y pedestales.
      materiales: Cemento Portland, agregados limpios y agua potable.
      ejecucion: Se mezcla a máquina, se coloca sobre una base húmeda y firme, se compacta y se cura con agua.
      medicion: Por metro cúbico colocado.

  solado:
    descripcion: Solado de concreto de 10 cm
    unidad: m²
    rubro: Obras de concreto
    etapa: 35
    despues_de: [excavacion_estructura, entibado]
    rendimiento: 80
    peso: 30
    mano_de_obra: [[Operario, hh, 1], [Peón, hh, 1]]
    subpartidas: [[concreto_simple, m³, 0.105]]
    herramientas: 3
    especificacion:
      descripcion: Capa de concreto simple que da una base limpia y nivelada al refuerzo.
      materiales: Concreto simple.
      ejecucion: Se vacía sobre el suelo de fundación aprobado y humedecido, y se enrasa con regla.
      medicion: Por metro cuadrado.

  acero:
    descripcion: Acero de refuerzo fy = 4200 kgf/cm²
    unidad: kg
    rubro: Obras de concreto
    etapa: 42
    despues_de: solado
    rendimiento: 250
    peso: 1.05
    mano_de_obra: [[Capataz, hh, 0.1], [Operario, hh, 1], [Oficial, hh, 1]]
    materiales: [[Acero corrugado grado 60, kg, 1.05], [Alambre negro, kg, 0.04]]
    herramientas: 3
    especificacion:
      descripcion: Suministro, corte, doblado y colocación del refuerzo.
      materiales: Barras corrugadas sin óxido suelto ni grasa, y alambre de amarre.
      ejecucion: >-
        Las barras se doblan en frío y se fijan con los diámetros, separaciones, traslapes y
        recubrimientos de los planos estructurales. La supervisión las revisa antes del vaciado.
      medicion: >-
        Por kilogramo colocado según los planos estructurales. Los traslapes y el desperdicio están
        en el precio.

  encofrado:
    descripcion: Encofrado y desencofrado
    unidad: m²
    rubro: Obras de concreto
    etapa: 44
    rendimiento: 12
    mano_de_obra: [[Capataz, hh, 0.1], [Operario, hh, 1], [Oficial, hh, 1]]
    materiales: [[Madera para encofrado, p², 4.20], [Clavos, kg, 0.20], [Alambre negro, kg, 0.25]]
    herramientas: 3
    especificacion:
      descripcion: Moldes y apuntalamiento que dan su forma al concreto.
      materiales: Madera o paneles limpios, con un desmoldante que no contamine el agua.
      ejecucion: >-
        Deben quedar aplomados, estancos y firmes bajo el peso y la vibración del concreto. Se
        retiran cuando lo autoriza la supervisión, y se sellan los agujeros de los amarres.
      medicion: Por metro cuadrado en contacto con el concreto.

  concreto:
    descripcion: Concreto f'c = 210 kgf/cm²
    unidad: m³
    rubro: Obras de concreto
    etapa: 46
    espera: 7
    rendimiento: 12
    peso: 415
    mano_de_obra: [[Capataz, hh, 0.2], [Operario, hh, 2], [Oficial, hh, 1], [Peón, hh, 8]]
    materiales:
      - [Cemento Portland, bol, 9.75]
      - [Arena gruesa, m³, 0.52]
      - [Piedra chancada, m³, 0.53]
      - [Agua, m³, 0.19]
    equipo: [[Mezcladora de concreto, hm, 1], [Vibrador de concreto, hm, 1]]
    herramientas: 3
    especificacion:
      descripcion: Concreto de losas, muros, columnas y cimientos.
      materiales: >-
        Cemento Portland, agregados limpios y agua potable, en la proporción de un diseño de mezcla
        aprobado. Si los planos estructurales piden mayor resistencia, mandan los planos.
      ejecucion: >-
        Se mezcla a máquina, se coloca sin segregarlo y se vibra. Las juntas en contacto con el
        agua llevan banda de estanqueidad. Se cura con agua al menos siete días, y de cada vaciado
        se toman probetas.
      medicion: Por metro cúbico colocado, con las dimensiones de los planos.

  impermeabilizacion:
    descripcion: Revestimiento interior con impermeabilizante
    unidad: m²
    rubro: Acabados e instalaciones
    etapa: 62
    despues_de: concreto
    rendimiento: 12
    peso: 8
    mano_de_obra: [[Capataz, hh, 0.1], [Operario, hh, 1], [Peón, hh, 0.5]]
    materiales:
      - [Cemento Portland, bol, 0.19]
      - [Arena fina, m³, 0.02]
      - [Aditivo impermeabilizante, kg, 0.20]
    herramientas: 3
    especificacion:
      descripcion: Enlucido de las caras que quedan en contacto con el agua.
      materiales: Mortero de cemento y arena fina, con un aditivo apto para agua potable.
      ejecucion: >-
        Se aplica en dos capas sobre la superficie limpia, rugosa y húmeda, con las esquinas
        redondeadas y el fondo en pendiente hacia el desagüe. Se cura con agua.
      medicion: Por metro cuadrado revestido.

  acero_estructural:
    descripcion: Estructura de acero, soldada y pintada
    unidad: kg
    rubro: Estructura metálica
    etapa: 48
    rendimiento: 120
    peso: 1.05
    mano_de_obra: [[Capataz, hh, 0.1], [Operario, hh, 2], [Peón, hh, 1]]
    materiales:
      - [Acero estructural en planchas y perfiles, kg, 1.05]
      - [Soldadura, kg, 0.03]
      - [Pintura anticorrosiva y epóxica, gal, 0.008]
    equipo: [[Máquina de soldar, hm, 2]]
    herramientas: 5
    especificacion:
      descripcion: Fabricación y montaje del tanque de acero y de su soporte.
      materiales: >-
        Planchas y perfiles de acero estructural, pintura anticorrosiva por fuera y un recubrimiento
        apto para agua potable por dentro.
      ejecucion: >-
        Se fabrica según los planos estructurales, con soldadores calificados. Las soldaduras se
        inspeccionan, y el acero se limpia de óxido y escoria antes de pintarlo.
      medicion: Por kilogramo montado según los planos estructurales.

  instalaciones_tanque:
    descripcion: Tuberías, válvulas y accesos del depósito de {volumen}
    unidad: glb
    rubro: Acabados e instalaciones
    etapa: 62
    una_cuadrilla: sí
    rendimiento: max(0.05; 2 / (2 + raiz(volumen)))
    mano_de_obra: [[Operario, hh, 1], [Peón, hh, 2]]
    materiales:
      - ["Tuberías, válvulas y escalera para un depósito de {volumen}", jgo, 1, 250 + 160 * volumen^0.6, "78"]
      - [Tapa sanitaria metálica, und, 1]
    herramientas: 3
    especificacion:
      descripcion: Entrada, salida, rebose, limpieza, ventilación, escalera y tapa del depósito.
      materiales: Tubos y válvulas aptos para agua potable, malla contra insectos y tapa con candado.
      ejecucion: >-
        Los pases se dejan embebidos al construir las paredes, con brida de estanqueidad. El rebose
        no lleva válvula y descarga a la vista, lejos de los cimientos.
      medicion: En forma global, con todo instalado y probado.

  prueba_tanque:
    descripcion: Prueba de estanqueidad y desinfección del depósito
    unidad: m³
    rubro: Pruebas
    etapa: 70
    una_cuadrilla: sí
    rendimiento: 100
    mano_de_obra: [[Operario, hh, 1], [Peón, hh, 1]]
    materiales: [[Agua, m³, 1], [Hipoclorito de calcio, kg, 0.08]]
    herramientas: 3
    especificacion:
      descripcion: Llenado del depósito para comprobar que no pierde agua, y su desinfección.
      materiales: Agua limpia e hipoclorito.
      ejecucion: >-
        Se llena despacio, antes de rellenar alrededor, y se vigilan el nivel y las paredes. Toda
        filtración se repara y la prueba se repite. Después se desinfecta y se enjuaga. Nadie entra
        sin ventilación ni sin un compañero afuera.
      medicion: Por metro cúbico de capacidad probada.

  accesorios_camara:
    descripcion: "{pieza}: válvulas, rebose y tapa"
    unidad: und
    rubro: Acabados e instalaciones
    etapa: 62
    despues_de: concreto
    rendimiento: 1
    mano_de_obra: [[Operario, hh, 1], [Peón, hh, 1]]
    materiales:
      - [Válvula de flotador con rebose y canastilla, jgo, 1]
      - [Tapa sanitaria metálica, und, 1]
    herramientas: 3
    especificacion:
      descripcion: Entrada, salida, rebose, limpieza, ventilación y tapa de la cámara.
      materiales: Válvula de entrada, canastilla de salida, tubos de rebose y ventilación con malla, y tapa con seguro.
      ejecucion: >-
        La cámara se construye a la cota de los planos, porque de ella dependen las presiones del
        tramo siguiente. El rebose descarga donde no erosione el terreno.
      medicion: Por cámara equipada y probada.

  caseta:
    descripcion: Caseta de bombeo
    unidad: m²
    rubro: Obra civil
    etapa: 45
    una_cuadrilla: sí
    rendimiento: 1
    peso: 650
    mano_de_obra: [[Operario, hh, 1], [Peón, hh, 1]]
    materiales:
      - [Ladrillo, und, 120]
      - [Cemento Portland, bol, 1.50]
      - [Arena gruesa, m³, 0.20]
      - [Cobertura liviana, m², 1.40]
      - [Puertas y ventanas metálicas, m², 0.20]
    subpartidas: [[concreto, m³, 0.35], [encofrado, m², 1.50], [acero, kg, 18]]
    herramientas: 3
    especificacion:
      descripcion: Edificación que protege los equipos y sus controles.
      materiales: Cimientos, piso y columnas de concreto, muros de albañilería, techo y puerta metálica.
      ejecucion: >-
        El piso queda por encima del nivel de inundación y con desagüe. Se deja ventilación
        permanente y espacio para retirar cada equipo sin demoler nada.
      medicion: Por metro cuadrado techado.
