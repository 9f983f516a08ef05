# Tuberías, válvulas y conexiones. Los rendimientos, las cuadrillas y los precios son supuestos.
# Cada recurso es [nombre, unidad, cuadrilla] en la mano de obra y el equipo, y
# [nombre, unidad, cantidad, precio estimado, índice] en los demás grupos. Formato: docs/costs.md.
moneda: USD
fuente: biblioteca de partidas
supuesto: sí

partidas:
  tuberia:
    descripcion: Suministro e instalación de tubería {serie}, {nominal}
    unidad: m
    rubro: Tuberías y accesorios
    etapa: 50
    despues_de: cama
    por_tramos: sí
    rendimiento: max(4; redondear(facilidad * 180 / (1 + masa / 5); 0))
    peso: masa
    mano_de_obra: [[Capataz, hh, 0.1], [Operario, hh, 1], [Peón, hh, 2]]
    materiales:
      - ["Tubería {serie}, {nominal}", m, 1.03, 0.20 + precio_por_kg * masa, "{indice}"]
      - [Material para uniones, kg, 0.006 + 0.25 * exterior]
    herramientas: 3
    especificacion:
      descripcion: Suministro, tendido y unión de la tubería.
      requisitos: [{si: interior, texto: "El cálculo supone un diámetro interior de {interior}."}]
      materiales: >-
        Tubos nuevos, aptos para agua potable, del material, el diámetro y la clase que nombra la
        partida, con el certificado del fabricante. Un cambio de diámetro interior o de clase exige
        repetir el cálculo hidráulico.
      ejecucion: >-
        Cada tubo se revisa y se limpia antes de bajarlo. Las uniones se hacen como indica el
        fabricante, sin pasar de la deflexión que admite. Los extremos se tapan al interrumpir el
        trabajo.
      medicion: Por metro instalado, a lo largo del eje. El desperdicio está en el precio.

  accesorio:
    descripcion: "{pieza}, {serie}, {nominal}"
    unidad: und
    rubro: Tuberías y accesorios
    etapa: 50
    despues_de: cama
    por_tramos: sí
    rendimiento: max(1; redondear(facilidad * 24 / (1 + masa / 5); 0))
    mano_de_obra: [[Operario, hh, 1], [Peón, hh, 1]]
    materiales:
      - ["{pieza}, {serie}, {nominal}", und, 1, 1.5 + precio_por_kg * masa * (0.8 + 6 * exterior), "{indice}"]
      - [Material para uniones, kg, 0.025 + 1.25 * exterior]
    herramientas: 3
    especificacion:
      descripcion: Suministro e instalación de codos, tes, reducciones, tapones y uniones.
      materiales: Piezas de fábrica, compatibles con la tubería y de una clase no menor que la de ella.
      ejecucion: >-
        Se instalan donde indican los planos, alineadas y sin forzar los tubos. No se admiten
        curvas ni campanas hechas con calor en la obra.
      medicion: Por unidad instalada.

  valvula_de_control:
    descripcion: "{pieza}, {nominal}"
    unidad: und
    rubro: Válvulas
    etapa: 55
    vida_util: 10 años
    rendimiento: 1
    mano_de_obra: [[Operario, hh, 1], [Peón, hh, 1]]
    materiales:
      - ["{pieza}, {nominal}", und, 1, 500 + 140000 * nominal^2, "78"]
      - [Material para uniones, kg, 0.25 + 25 * nominal]
    herramientas: 3
    especificacion:
      descripcion: Válvula automática que limita el caudal o sostiene la presión de una línea.
      materiales: >-
        Válvula de diafragma con sus pilotos y su filtro, apta para agua potable, elegida para el
        caudal y la carga por disipar que da la memoria de cálculo.
      ejecucion: >-
        Se regula con el sistema en marcha, a su caudal de diseño, y con un cierre lento.
      medicion: Por unidad instalada y regulada.

  valvula:
    descripcion: "{pieza}, {nominal}"
    unidad: und
    rubro: Válvulas
    etapa: 55
    vida_util: 20 años
    rendimiento: max(0.5; redondear(6 / (1 + 15 * nominal); 1))
    mano_de_obra: [[Operario, hh, 1], [Peón, hh, 1]]
    materiales:
      - ["{pieza}, {nominal}", und, 1, 25 + 28000 * nominal^2, "78"]
      - [Material para uniones, kg, 0.25 + 25 * nominal]
    herramientas: 3
    especificacion:
      descripcion: Suministro e instalación de la válvula, con sus piezas de conexión.
      materiales: >-
        Válvula de bronce o de hierro dúctil, apta para agua potable, con una presión nominal no
        menor que la de la tubería en ese punto.
      ejecucion: >-
        Se monta apoyada y de modo que pueda retirarse sin cortar el tubo. Las de aire van
        verticales en los puntos altos; las de purga descargan donde no erosionen ni pueda volver
        el agua. Cada una se abre y se cierra ante la supervisión.
      medicion: Por unidad instalada y probada.

  caja_valvula:
    descripcion: Caja de concreto para válvula, con tapa
    unidad: und
    rubro: Válvulas
    etapa: 56
    despues_de: [valvula, valvula_de_control]
    rendimiento: 2
    peso: 230
    mano_de_obra: [[Operario, hh, 1], [Peón, hh, 1]]
    materiales: [[Tapa sanitaria metálica, und, 1], [Grava seleccionada, m³, 0.05]]
    subpartidas: [[concreto, m³, 0.45], [encofrado, m², 4.50], [acero, kg, 18]]
    herramientas: 3
    especificacion:
      descripcion: Caja que protege una válvula y permite operarla.
      materiales: Concreto armado, tapa metálica con seguro y grava para el drenaje.
      ejecucion: >-
        La caja no debe cargar sobre el tubo, y su fondo debe drenar. La tapa queda al ras en las
        calles y algo levantada en el campo.
      medicion: Por unidad terminada.

  anclaje:
    descripcion: Dados de anclaje de concreto f'c = 140 kgf/cm²
    unidad: m³
    rubro: Tuberías y accesorios
    etapa: 55
    espera: 7
    rendimiento: 2
    peso: 300
    mano_de_obra: [[Operario, hh, 1], [Peón, hh, 2]]
    subpartidas: [[concreto_simple, m³, 1.05], [encofrado, m², 4]]
    herramientas: 3
    especificacion:
      descripcion: Bloques que transmiten al terreno el empuje de los codos, las tes y los tapones.
      materiales: Concreto simple, de la resistencia que indiquen la partida o los planos.
      ejecucion: >-
        Se vacían contra terreno firme, sin remover, con la cara de apoyo de los planos y dejando
        libres las uniones. La tubería no se somete a presión hasta que el concreto endurezca.
      medicion: Por metro cúbico, con las dimensiones de los planos.

  prueba_hidraulica:
    descripcion: Prueba hidráulica y desinfección de tubería, {nominal}
    unidad: m
    rubro: Pruebas
    etapa: 70
    despues_de: [relleno_selecto, relleno_prestamo, valvula, valvula_de_control, anclaje]
    por_tramos: sí
    rendimiento: 300
    mano_de_obra: [[Operario, hh, 1], [Peón, hh, 2]]
    materiales:
      - [Agua, m³, 3 * pi * interior^2 / 4]
      - [Hipoclorito de calcio, kg, 0.001 + 0.08 * pi * interior^2 / 4]
    equipo: [[Bomba de prueba hidrostática, hm, 1]]
    herramientas: 3
    especificacion:
      descripcion: Comprobación de la estanqueidad de la tubería, y su lavado y desinfección.
      materiales: Agua limpia, hipoclorito, bomba de prueba y manómetros calibrados.
      ejecucion: >-
        Se prueba por tramos, con los anclajes endurecidos, el aire purgado y las uniones a la
        vista, a la presión y durante el tiempo que fije la supervisión según la norma y la clase
        del tubo. Toda fuga se repara y la prueba se repite. Luego se llena con agua clorada, se
        deja en contacto y se enjuaga.
      medicion: Por metro de tubería aprobada, con su acta de prueba.

  conexion:
    descripcion: Conexión domiciliaria de 1/2", con caja y medidor
    unidad: und
    rubro: Conexiones
    etapa: 65
    espera_a_los_demas: sí
    rendimiento: 5
    peso: 25
    mano_de_obra: [[Operario, hh, 1], [Peón, hh, 1]]
    materiales:
      - [Tubería de PVC de 1/2", m, 8]
      - [Juego de abrazadera y llaves de 1/2", jgo, 1]
      - [Medidor de agua de 1/2", und, 1]
      - [Caja de medidor con tapa, und, 1]
    subpartidas: [[excavacion, m³, 1.60], [relleno, m³, 1.60]]
    herramientas: 3
    especificacion:
      descripcion: Derivación desde la red hasta el límite del predio, con su zanja y su relleno.
      materiales: Abrazadera, llaves de toma y de paso, tubería, medidor y caja con tapa.
      ejecucion: >-
        La red se perfora con la herramienta adecuada. El medidor queda horizontal y accesible
        desde la calle. La conexión se prueba con la red y se anota en el padrón de usuarios.
      medicion: Por conexión terminada y con agua.

  pileta:
    descripcion: Pileta pública con pedestal y drenaje
    unidad: und
    rubro: Piletas
    etapa: 65
    espera_a_los_demas: sí
    rendimiento: 1
    peso: 180
    mano_de_obra: [[Operario, hh, 1], [Peón, hh, 1]]
    materiales:
      - [Tubería de PVC de 1/2", m, 8]
      - [Juego de abrazadera y llaves de 1/2", jgo, 1]
      - [Grifo de bronce de 1/2", und, 1]
      - [Grava seleccionada, m³, 0.30]
    subpartidas: [[concreto, m³, 0.35], [encofrado, m², 2], [excavacion, m³, 2], [relleno, m³, 1.60]]
    herramientas: 3
    especificacion:
      descripcion: Puesto de agua con pedestal, losa, grifo y llave de paso.
      materiales: Concreto, tubería, grifo de bronce y grava para el pozo de drenaje.
      ejecucion: >-
        Se construye en un sitio público acordado con los usuarios. La losa lleva pendiente hacia
        el drenaje, para que no se formen charcos.
      medicion: Por unidad terminada y con agua.
