# Fuentes, equipos de bombeo, energía y tratamiento. Los rendimientos, las cuadrillas y los precios son supuestos.
# Cada recurso es [nombre, unidad, cuadrilla] en la mano de obra y el equipo, y
# [nombre, unidad, cantidad, precio estimado, índice] en los demás grupos. Formato: docs/costs.md.
moneda: USD
fuente: biblioteca de partidas
supuesto: sí

partidas:
  perforacion:
    descripcion: Perforación de pozo para entubado de {diametro}
    unidad: m
    rubro: Pozo
    etapa: 20
    una_cuadrilla: sí
    rendimiento: max(2; redondear(9 - 12 * diametro; 1))
    mano_de_obra: [[Operario, hh, 1], [Peón, hh, 2]]
    materiales: [[Agua, m³, 1]]
    equipo: [[Perforadora de pozos, hm, 1]]
    herramientas: 3
    especificacion:
      descripcion: Perforación vertical, con holgura para el entubado y el empaque de grava.
      ejecucion: >-
        Se toman muestras del terreno y se registra la columna litológica, con la que la
        supervisión fija la profundidad final y la posición de las rejillas. Se comprueba la
        verticalidad.
      medicion: Por metro perforado y aceptado.

  entubado:
    descripcion: Entubado, rejilla y empaque de grava, de {diametro}
    unidad: m
    rubro: Pozo
    etapa: 40
    una_cuadrilla: sí
    rendimiento: 40
    peso: 160 * diametro
    mano_de_obra: [[Operario, hh, 1], [Peón, hh, 2]]
    materiales:
      - ["Tubo y rejilla de acero para pozo, de {diametro}", m, 1.02, 420 * diametro, "65"]
      - [Grava seleccionada, m³, 0.02 + 0.3 * diametro]
    equipo: [[Perforadora de pozos, hm, 1], [Máquina de soldar, hm, 1]]
    herramientas: 3
    especificacion:
      descripcion: Revestimiento definitivo del pozo, con rejillas frente al acuífero.
      materiales: Tubo y rejilla nuevos, y grava redondeada y lavada, del tamaño que pida el acuífero.
      ejecucion: >-
        La columna baja centrada y por su propio peso. La grava se vierte despacio y sin
        interrupción, para que no forme puentes.
      medicion: Por metro de pozo entubado.

  pozo_excavado:
    descripcion: Pozo excavado y revestido, de {diametro}
    unidad: m
    rubro: Pozo
    etapa: 20
    una_cuadrilla: sí
    rendimiento: max(0.1; 1 / (0.5 + diametro^2))
    peso: 150 * diametro
    mano_de_obra: [[Operario, hh, 1], [Peón, hh, 2]]
    subpartidas:
      - [concreto, m³, 0.1 * pi * (diametro + 0.1)]
      - [encofrado, m², pi * diametro]
    herramientas: 5
    especificacion:
      descripcion: Excavación del pozo y su revestimiento con anillos de concreto.
      materiales: Anillos de concreto, perforados bajo el nivel del agua.
      ejecucion: >-
        Se excava en la época seca y se reviste a medida que se avanza. Quien baja lleva arnés,
        con ventilación y un compañero en la boca del pozo.
      medicion: Por metro de pozo revestido.

  sello_sanitario:
    descripcion: Sello sanitario y losa de protección
    unidad: und
    rubro: Pozo
    etapa: 50
    una_cuadrilla: sí
    rendimiento: 0.5
    peso: 450
    mano_de_obra: [[Operario, hh, 1], [Peón, hh, 1]]
    materiales: [[Tapa sanitaria metálica, und, 1]]
    subpartidas: [[concreto_simple, m³, 1.50]]
    herramientas: 3
    especificacion:
      descripcion: Cierre de la parte alta del pozo contra el agua de la superficie.
      materiales: Concreto o lechada de cemento, y tapa hermética.
      ejecucion: >-
        Se llena sin interrupción el espacio entre el terreno y el revestimiento. La losa lleva
        pendiente hacia afuera, y la boca queda por encima del nivel de inundación.
      medicion: Por pozo sellado.

  prueba_pozo:
    descripcion: Desarrollo, prueba de bombeo y desinfección del pozo
    unidad: glb
    rubro: Pozo
    etapa: 52
    una_cuadrilla: sí
    rendimiento: 0.2
    mano_de_obra: [[Operario, hh, 1], [Peón, hh, 1]]
    materiales: [[Hipoclorito de calcio, kg, 5]]
    equipo: [[Equipo de aforo de pozos, hm, 1]]
    herramientas: 3
    especificacion:
      descripcion: Limpieza del pozo y medición de su rendimiento y de la calidad de su agua.
      materiales: Bomba de prueba, medidor de caudal, sonda de nivel e hipoclorito.
      ejecucion: >-
        Se desarrolla hasta que el agua salga sin arena. Se bombea por escalones y a caudal
        constante, se registran el descenso y la recuperación, y se toma una muestra para el
        laboratorio. La bomba definitiva se compra después de cotejar estos resultados con el diseño.
      medicion: En forma global, con el informe de la prueba.

  captacion:
    descripcion: "{pieza} para {caudal}"
    unidad: glb
    rubro: Captación
    etapa: 45
    una_cuadrilla: sí
    rendimiento: max(0.02; 1 / (6 + 4 * raiz(caudal)))
    peso: 600 + 900 * caudal^0.7
    mano_de_obra: [[Operario, hh, 1], [Peón, hh, 2]]
    materiales:
      - ["Tuberías y válvulas de una captación de {caudal}", jgo, 1, 150 + 180 * caudal^0.7, "78"]
      - [Grava seleccionada, m³, 1 + 2 * caudal^0.7]
      - [Tapa sanitaria metálica, und, 2]
    subpartidas:
      - [excavacion, m³, 5 + 12 * caudal^0.7]
      - [concreto, m³, 1.2 + 1.8 * caudal^0.7]
      - [encofrado, m², 10 + 12 * caudal^0.7]
      - [acero, kg, 70 + 110 * caudal^0.7]
    herramientas: 3
    especificacion:
      descripcion: >-
        Obra que recoge el agua de la fuente, con su cámara, sus válvulas y su rebose. Sus
        cantidades se estiman por el caudal, y se ajustan con los planos de detalle.
      materiales: Concreto armado, filtro de grava, tubos, válvulas y tapas sanitarias.
      ejecucion: >-
        Se construye en la época seca, sin explosivos y sin represar el agua por encima de su nivel
        natural. La escorrentía se desvía y el área queda protegida.
      medicion: En forma global, con la obra terminada y aforada.

  equipo_bombeo:
    descripcion: "{pieza} de {potencia}"
    unidad: und
    rubro: Equipamiento
    etapa: 58
    espera_a_los_demas: sí
    vida_util: 10 años
    una_cuadrilla: sí
    rendimiento: 0.5
    peso: 25 + 12 * potencia
    mano_de_obra: [[Operario, hh, 2], [Peón, hh, 2]]
    materiales:
      - ["{pieza} de {potencia}", und, 1, 1000 * potencia^0.68, "49"]
    herramientas: 5
    especificacion:
      descripcion: Suministro, montaje y puesta en marcha de la bomba con su motor.
      requisitos:
        - {si: [caudal_total, carga], texto: "Cada bomba debe dar {caudal_por_bomba} con una carga de {carga}."}
        - {si: eficiencia, texto: "El cálculo supone en ese punto una eficiencia del {eficiencia}."}
      materiales: >-
        Equipo nuevo que dé el caudal y la altura de la memoria de cálculo cerca de su mejor
        eficiencia. El proveedor entrega antes de la compra sus curvas de altura, eficiencia,
        potencia y NPSH.
      ejecucion: >-
        Se monta como indica el fabricante. En la puesta en marcha se miden el caudal, la presión
        y el consumo, y se comparan con el diseño. Se entregan los manuales y la garantía, y se
        capacita al operador.
      medicion: Por equipo instalado y probado.

  sarta:
    descripcion: Árbol de descarga de {sarta}, con válvulas y medidor
    unidad: und
    rubro: Equipamiento
    etapa: 60
    rendimiento: 0.5
    peso: 1500 * sarta
    mano_de_obra: [[Operario, hh, 1], [Peón, hh, 2]]
    materiales:
      - ["Piezas y válvulas de un árbol de descarga de {sarta}", jgo, 1, 600 + 160000 * sarta^2, "78"]
    herramientas: 5
    especificacion: &arbol
      descripcion: Tubería y piezas entre la bomba y la línea de impulsión.
      materiales: >-
        Tubería metálica, válvulas de retención, de cierre y de aire, manómetro, medidor de caudal
        y unión de desmontaje, para la presión máxima de la memoria de cálculo.
      ejecucion: >-
        Se arma sobre apoyos propios, sin cargar la bomba, y con los tramos rectos que pide el
        medidor. Se prueba a presión junto con la línea.
      medicion: Por conjunto instalado y probado.

  sarta_por_potencia:
    descripcion: Árbol de descarga para un equipo de {potencia}, con válvulas y medidor
    unidad: und
    rubro: Equipamiento
    etapa: 60
    rendimiento: 0.5
    peso: 50 + 6 * potencia
    mano_de_obra: [[Operario, hh, 1], [Peón, hh, 2]]
    materiales:
      - ["Piezas y válvulas de un árbol de descarga para {potencia}", jgo, 1, 600 + 330 * potencia^0.55, "78"]
    herramientas: 5
    especificacion: *arbol

  columna:
    descripcion: Columna de bombeo para un equipo de {potencia}
    unidad: m
    rubro: Equipamiento
    etapa: 58
    espera_a_los_demas: sí
    una_cuadrilla: sí
    rendimiento: 60
    peso: 3 + 2.5 * raiz(potencia)
    mano_de_obra: [[Operario, hh, 1], [Peón, hh, 2]]
    materiales:
      - ["Tubo de columna y cable o eje para {potencia}", m, 1.02, 10 + 8 * raiz(potencia), "65"]
    herramientas: 5
    especificacion:
      descripcion: Tubería vertical que sostiene la bomba y sube el agua, con su cable o su eje.
      materiales: Tubo con uniones que resistan el peso del conjunto lleno y la presión de la bomba.
      ejecucion: >-
        Se baja hasta la profundidad de los planos, con el cable sujeto a intervalos. Los empalmes
        bajo el agua se sellan, y se mide su aislamiento antes de arrancar.
      medicion: Por metro instalado.

  camara_aire:
    descripcion: Cámara de aire de acero de {volumen}, con su conexión
    unidad: und
    rubro: Protección contra el golpe de ariete
    etapa: 58
    vida_util: 20 años
    rendimiento: max(0.1; 1 / (1.5 + 0.6 * raiz(volumen)))
    peso: 60 + 450 * volumen^0.85
    mano_de_obra: [[Operario, hh, 2], [Peón, hh, 2]]
    materiales:
      - ["Recipiente a presión de {volumen}, con válvulas e instrumentos", und, 1, 700 + 4800 * volumen^0.75, "49"]
    subpartidas: [[concreto, m³, 0.15 + 0.35 * volumen^0.7]]
    herramientas: 5
    especificacion:
      descripcion: Recipiente con agua y aire a presión que amortigua el golpe de ariete, con su base.
      materiales: >-
        Recipiente de acero certificado para la presión máxima del transitorio, con interior apto
        para agua potable, válvulas de cierre, de seguridad y de drenaje, manómetro y visor de nivel.
      ejecucion: >-
        Se conecta después de la válvula de retención, con la conexión y el volumen de aire de la
        memoria de cálculo. Se prueba con una parada de las bombas, registrando las presiones. No se
        bombea con la cámara aislada o sin su aire.
      medicion: Por unidad instalada, cargada y probada.

  tablero:
    descripcion: Tablero de arranque y control para {potencia}
    unidad: und
    rubro: Suministro eléctrico
    etapa: 60
    vida_util: 10 años
    rendimiento: 1
    mano_de_obra: [[Operario, hh, 1], [Oficial, hh, 1]]
    materiales:
      - ["Tablero de arranque y control para {potencia}", und, 1, 350 + 190 * potencia^0.7, "49"]
    herramientas: 3
    especificacion:
      descripcion: Arranque, parada y protección del motor.
      materiales: >-
        Gabinete con interruptor, arrancador, protección contra sobrecarga, fallas de tensión y
        marcha en seco, control por niveles y contador de horas.
      ejecucion: >-
        Lo instala un electricista calificado, en un sitio seco y con conexión a tierra. Cada
        protección se regula con los datos de placa del motor y se prueba.
      medicion: Por tablero instalado y probado.

  control_presion:
    descripcion: Control de velocidad a presión constante para {potencia}
    unidad: und
    rubro: Suministro eléctrico
    etapa: 60
    vida_util: 10 años
    rendimiento: 1
    mano_de_obra: [[Operario, hh, 1], [Oficial, hh, 1]]
    materiales:
      - ["Variador de velocidad y sensor de presión para {potencia}", und, 1, 600 + 260 * potencia^0.8, "49"]
    herramientas: 3
    especificacion:
      descripcion: Ajusta el giro de la bomba al consumo, para mantener fija la presión de descarga.
      materiales: >-
        Variador adecuado al motor, sensor de presión, presostato de parada y un depósito de
        membrana que atienda los consumos menores que el caudal mínimo de la bomba.
      ejecucion: >-
        Se regula a la presión de la memoria de cálculo, y se prueba con la red abierta y cerrada.
      medicion: Por equipo instalado y probado.

  linea_electrica:
    descripcion: Línea eléctrica aérea hasta la estación
    unidad: m
    rubro: Suministro eléctrico
    etapa: 45
    rendimiento: 60
    peso: 12
    mano_de_obra: [[Operario, hh, 1], [Oficial, hh, 1], [Peón, hh, 2]]
    materiales: [[Poste de concreto de 9 m, und, 0.03], [Cable de aluminio con herrajes, m, 3.15]]
    herramientas: 5
    especificacion:
      descripcion: Extensión de la red eléctrica desde el punto de entrega hasta la estación.
      materiales: Postes, conductores, aisladores y herrajes que acepte la empresa distribuidora.
      ejecucion: >-
        Se construye según el proyecto eléctrico que apruebe la distribuidora, con sus distancias
        de seguridad. Solo ella conecta la línea a su red.
      medicion: Por metro de línea tendida.

  subestacion:
    descripcion: Transformador, acometida y puesta a tierra para {potencia_en_servicio}
    unidad: glb
    rubro: Suministro eléctrico
    etapa: 58
    una_cuadrilla: sí
    rendimiento: 0.5
    peso: 100 + 6 * potencia_en_servicio
    mano_de_obra: [[Operario, hh, 1], [Oficial, hh, 1], [Peón, hh, 1]]
    materiales:
      - ["Transformador y acometida para {potencia_en_servicio}", jgo, 1, 700 + 260 * potencia_en_servicio^0.7, "48"]
      - [Varilla y accesorios de puesta a tierra, jgo, 2]
    herramientas: 5
    especificacion:
      descripcion: Transformación, medición y puesta a tierra del suministro de la estación.
      materiales: Transformador con sus protecciones, caja del medidor, conductores y electrodos de tierra.
      ejecucion: >-
        La capacidad y la tensión son las del proyecto eléctrico que apruebe la distribuidora. Se
        mide la resistencia de la puesta a tierra antes de energizar.
      medicion: En forma global, con el suministro en servicio.

  tratamiento:
    descripcion: "{pieza} para {caudal}"
    unidad: glb
    rubro: Tratamiento
    etapa: 45
    una_cuadrilla: sí
    rendimiento: max(0.005; 1 / (20 + 12 * raiz(caudal)))
    subcontratos:
      - ["{pieza} para {caudal}, construida y equipada", glb, 1, 4000 + 16000 * caudal^0.75, "39"]
    especificacion:
      descripcion: >-
        Unidades que corrigen la calidad del agua. Su costo es una estimación global por el caudal,
        que debe reemplazarse por el presupuesto de su diseño.
      materiales: Los del diseño de la planta, aptos para agua potable.
      ejecucion: >-
        Los procesos se confirman con ensayos del agua de la fuente. La planta se recibe cuando un
        laboratorio comprueba que el agua tratada cumple la norma al caudal de diseño.
      medicion: En forma global, con la planta en funcionamiento.

  dosificador:
    descripcion: Dosificador de cloro instalado
    unidad: und
    rubro: Equipo de cloración
    etapa: 60
    espera_a_los_demas: sí
    vida_util: 5 años
    rendimiento: 1
    mano_de_obra: [[Operario, hh, 1], [Peón, hh, 1]]
    materiales: [[Dosificador de cloro con depósito, und, 1], [Hipoclorito de calcio, kg, 10]]
    herramientas: 3
    especificacion:
      descripcion: Equipo que aplica la solución de cloro al agua.
      materiales: Dosificador regulable, depósito y mangueras resistentes al cloro, y un comparador.
      ejecucion: >-
        Se instala en un sitio ventilado y a la sombra, apartado de los tableros eléctricos. Se
        regula midiendo el cloro residual en el punto más lejano, y se enseña a hacerlo al operador.
      medicion: Por equipo instalado y regulado.
