# Reglas de metrado: qué partidas salen de cada obra que declara el diseño, y con qué dimensiones.
# Las fórmulas operan con números sin unidad, cada dato en la que indica su «unidad». Un dato con
# «valor» se puede reemplazar desde el proyecto, en «costos.parametros». Formato: docs/costs.md.
fuente: reglas de metrado de la biblioteca
supuesto: sí

obras:
  # Una vez por presupuesto.
  general:
    capitulo: Obras provisionales y flete
    metrados:
      - {partida: cartel, cantidad: 1}
      - {partida: campamento, cantidad: 1}
      - {partida: movilizacion, cantidad: 1}
      - {partida: seguridad, cantidad: 1}

  # Una vez por cada partida generada que tiene «peso».
  flete:
    datos:
      - {dato: metrado, de: cantidad}
      - {dato: peso_unitario, de: peso_unitario, unidad: kg}
      - {dato: distancia_flete, nombre: Distancia del flete, unidad: km, valor: 50}
    metrados:
      - {partida: flete, descripcion: Peso en kg, cantidad: metrado * peso_unitario, veces: 0.001}

  tierra:
    datos:
      - {dato: esponjamiento, nombre: Esponjamiento del terreno normal, unidad: "%", valor: 25}
      - {dato: factor_suelto, valor: 1 + esponjamiento / 100}
      - {dato: profundidad_sin_entibar, nombre: Profundidad hasta la que no se entiba, unidad: m, valor: 2.00}

  zanja:
    datos:
      - {dato: longitud, de: longitud, unidad: m}
      - {dato: ancho, de: [ancho_zanja, zanja.ancho], unidad: m}
      - {dato: fondo, de: [profundidad_zanja, zanja.profundidad], unidad: m}
      - {dato: diametro, de: [diametro_exterior, tuberia.diametro_exterior], unidad: m}
      - {dato: suelo, de: [suelo, zanja.suelo], texto: normal}
      - dato: espesor_cama
        nombre: Espesor de la cama de apoyo
        de: [espesor_cama, zanja.cama]
        unidad: m
        valor: 0.10
      - dato: relleno_sobre_clave
        nombre: Relleno selecto sobre la clave del tubo
        de: [relleno_sobre_clave, zanja.relleno_sobre_clave, zanja.relleno_selecto]
        unidad: m
        valor: 0.30
      - {dato: zanja_a_maquina, valor: 0}
      - {dato: esponjamiento_semirroca, nombre: Esponjamiento del terreno semirrocoso, unidad: "%", valor: 35}
      - {dato: esponjamiento_roca, nombre: Esponjamiento de la roca, unidad: "%", valor: 50}
      - {dato: factor_suelto, si: suelo = rocoso, valor: 1 + esponjamiento_roca / 100}
      - {dato: factor_suelto, si: suelo = semirrocoso, valor: 1 + esponjamiento_semirroca / 100}
      # Las tres capas se redondean de modo que sumen la profundidad excavada.
      - {dato: profundidad, unidad: m, valor: redondear(fondo; 2)}
      - dato: alto_selecto
        unidad: m
        valor: max(0; min(redondear(diametro + relleno_sobre_clave; 2); profundidad - espesor_cama))
      - {dato: alto_propio, unidad: m, valor: max(0; profundidad - espesor_cama - alto_selecto)}
    incluye: tierra
    metrados:
      - {partida: trazo, largo: longitud}

      - partida: excavacion
        salvo: [suelo = semirrocoso|rocoso, zanja_a_maquina]
        largo: longitud
        ancho: ancho
        alto: profundidad
      - partida: excavacion_maquina
        si: zanja_a_maquina
        salvo: suelo = semirrocoso|rocoso
        largo: longitud
        ancho: ancho
        alto: profundidad
      - {partida: excavacion_semirroca, si: suelo = semirrocoso, largo: longitud, ancho: ancho, alto: profundidad}
      - {partida: excavacion_roca, si: suelo = rocoso, largo: longitud, ancho: ancho, alto: profundidad}
      - partida: entibado
        si: profundidad > profundidad_sin_entibar
        salvo: suelo = rocoso
        largo: longitud
        alto: profundidad
        veces: 2
      - {partida: refine, largo: longitud, ancho: ancho}
      - {partida: cama, si: espesor_cama > 0, largo: longitud, ancho: ancho, alto: espesor_cama}

      # El terreno normal da los dos rellenos; el semirrocoso, solo el superior; la roca, ninguno.
      - partida: relleno_selecto
        salvo: suelo = semirrocoso|rocoso
        largo: longitud
        ancho: ancho
        alto: alto_selecto
      - partida: relleno_selecto
        descripcion: Descuento del tubo
        salvo: suelo = semirrocoso|rocoso
        cantidad: -1
        largo: longitud
        ancho: diametro
        alto: diametro
        veces: 0.785
      - partida: relleno_prestamo
        descripcion: Relleno selecto
        si: suelo = semirrocoso|rocoso
        largo: longitud
        ancho: ancho
        alto: alto_selecto
      - partida: relleno_prestamo
        descripcion: Descuento del tubo
        si: suelo = semirrocoso|rocoso
        cantidad: -1
        largo: longitud
        ancho: diametro
        alto: diametro
        veces: 0.785
      - partida: relleno
        si: alto_propio > 0
        salvo: suelo = rocoso
        largo: longitud
        ancho: ancho
        alto: alto_propio
      - partida: relleno_prestamo
        descripcion: Relleno superior
        si: [suelo = rocoso, alto_propio > 0]
        largo: longitud
        ancho: ancho
        alto: alto_propio

      # Sale de la obra lo que se excava y no vuelve a la zanja, ya esponjado.
      - partida: eliminacion
        descripcion: Volumen de la cama
        si: espesor_cama > 0
        salvo: suelo = semirrocoso|rocoso
        largo: longitud
        ancho: ancho
        alto: espesor_cama
        veces: factor_suelto
      - partida: eliminacion
        descripcion: Volumen del tubo
        salvo: suelo = semirrocoso|rocoso
        cantidad: 0.785
        largo: longitud
        ancho: diametro
        alto: diametro
        veces: factor_suelto
      - partida: eliminacion
        descripcion: Volumen de la cama y del relleno selecto
        si: suelo = semirrocoso
        largo: longitud
        ancho: ancho
        alto: espesor_cama + alto_selecto
        veces: factor_suelto
      - partida: eliminacion
        descripcion: Toda la roca
        si: suelo = rocoso
        largo: longitud
        ancho: ancho
        alto: profundidad
        veces: factor_suelto

  # Lo que tubos y accesorios tienen en común. Su precio se estima por su peso, en USD por kg.
  tubo:
    datos:
      - {dato: serie, de: [serie, tuberia.serie]}
      - {dato: material, de: [material, tuberia.material], texto: acero}
      - {dato: nominal, de: [diametro_nominal, tuberia.diametro_nominal], unidad: m}
      - {dato: exterior, de: [diametro_exterior, tuberia.diametro_exterior], unidad: m}
      - {dato: interior, de: [diametro_interior, tuberia.diametro_interior], unidad: m}
      - {dato: densidad, si: material = pvc, unidad: kg/m³, valor: 1420}
      - {dato: densidad, si: material = pead, unidad: kg/m³, valor: 955}
      - {dato: densidad, si: material = hierro_ductil, unidad: kg/m³, valor: 7050}
      - {dato: densidad, unidad: kg/m³, valor: 7850}
      - {dato: precio_por_kg, si: material = pvc, valor: 2.60}
      - {dato: precio_por_kg, si: material = pead, valor: 3.20}
      - {dato: precio_por_kg, si: material = hg, valor: 2.30}
      - {dato: precio_por_kg, valor: 2.10}
      - {dato: indice, si: material = pvc|pead, texto: "72"}
      - {dato: indice, si: material = hierro_ductil, texto: "71"}
      - {dato: indice, texto: "65"}
      - {dato: facilidad, si: material = pvc|pead, valor: 1}
      - {dato: facilidad, valor: 0.6}
      # La parte de la sección que ocupa la pared; se supone si solo se conoce un diámetro.
      - {dato: pared, si: interior < 0.995 * exterior, valor: 1 - (interior / exterior)^2}
      - {dato: pared, si: material = pvc|pead, valor: 0.15}
      - {dato: pared, valor: 0.25}
      - {dato: masa, unidad: kg/m, valor: densidad * pared * pi * exterior^2 / 4}

  tuberia:
    incluye: tubo
    datos:
      - {dato: longitud, de: longitud, unidad: m}
    metrados:
      - {partida: tuberia, largo: longitud}
      - {partida: prueba_hidraulica, largo: longitud}

  accesorio:
    incluye: tubo
    datos:
      - {dato: pieza, de: nombre_pieza, texto: Accesorio}
      - {dato: piezas, de: cantidad, valor: 1}
    metrados:
      - {partida: accesorio, si: piezas > 0, cantidad: piezas}

  valvula:
    datos:
      - {dato: pieza, de: nombre_pieza, texto: Válvula}
      - {dato: nominal, de: [diametro_nominal, tuberia.diametro_nominal], unidad: m}
      - {dato: piezas, de: cantidad, valor: 1}
    metrados:
      - {partida: valvula, si: piezas > 0, cantidad: piezas}
      - {partida: caja_valvula, si: piezas > 0, cantidad: piezas}

  valvula_de_control:
    datos:
      - {dato: pieza, de: nombre_pieza, texto: Válvula de control}
      - {dato: nominal, de: [diametro_nominal, tuberia.diametro_nominal], unidad: m}
    metrados:
      - {partida: valvula_de_control, cantidad: 1}
      - {partida: caja_valvula, cantidad: 1}

  anclaje:
    datos:
      - {dato: volumen, de: volumen, unidad: m³}
      - {dato: piezas, de: cantidad, valor: 1}
    metrados:
      - {partida: anclaje, cantidad: piezas, veces: techo(100 * volumen) / 100}

  camara:
    predimensionada: sí
    incluye: tierra
    datos:
      - {dato: pieza, de: nombre_pieza, texto: Cámara}
      - {dato: piezas, de: cantidad, valor: 1}
      - {dato: largo_camara, nombre: Largo interior de una cámara, de: largo, unidad: m, valor: 1.00}
      - {dato: ancho_camara, nombre: Ancho interior de una cámara, de: ancho, unidad: m, valor: 0.60}
      - {dato: alto_camara, nombre: Alto interior de una cámara, de: alto, unidad: m, valor: 0.90}
      - {dato: espesor_camara, nombre: Espesor de muros y losas de una cámara, unidad: m, valor: 0.15}
      - {dato: cuantia_camara, nombre: Acero por m³ de concreto de una cámara, unidad: kg/m³, valor: 60}
      - {dato: largo_exterior, unidad: m, valor: largo_camara + 2 * espesor_camara}
      - {dato: ancho_exterior, unidad: m, valor: ancho_camara + 2 * espesor_camara}
      - {dato: perimetro, unidad: m, valor: 2 * (largo_camara + ancho_camara + 2 * espesor_camara)}
      - dato: concreto
        unidad: m³
        valor: espesor_camara * (2 * largo_exterior * ancho_exterior + perimetro * alto_camara)
    metrados:
      - {partida: excavacion_estructura, cantidad: piezas, largo: largo_exterior, ancho: ancho_exterior, alto: alto_camara}
      - partida: eliminacion
        descripcion: Excavación de la cámara
        cantidad: piezas
        largo: largo_exterior
        ancho: ancho_exterior
        alto: alto_camara
        veces: factor_suelto
      - {partida: solado, cantidad: piezas, largo: largo_exterior, ancho: ancho_exterior}
      - {partida: concreto, descripcion: Muros, cantidad: piezas, largo: perimetro, ancho: espesor_camara, alto: alto_camara}
      - {partida: concreto, descripcion: Losas, cantidad: piezas, largo: largo_exterior, ancho: ancho_exterior, alto: espesor_camara, veces: 2}
      - {partida: encofrado, descripcion: "Muros, dos caras", cantidad: piezas, largo: perimetro, alto: alto_camara, veces: 2}
      - {partida: encofrado, descripcion: Techo, cantidad: piezas, largo: largo_camara, ancho: ancho_camara}
      - {partida: acero, descripcion: Concreto en m³ por su cuantía, cantidad: piezas * concreto, veces: cuantia_camara}
      - {partida: impermeabilizacion, descripcion: Muros, cantidad: piezas, largo: 2 * (largo_camara + ancho_camara), alto: alto_camara}
      - {partida: impermeabilizacion, descripcion: Fondo, cantidad: piezas, largo: largo_camara, ancho: ancho_camara}
      - {partida: accesorios_camara, cantidad: piezas}

  # Los espesores, las cuantías y la torre son un predimensionamiento para estimar el costo.
  tanque:
    predimensionada: sí
    incluye: tierra
    datos:
      - {dato: diametro, de: diametro, unidad: m}
      - {dato: largo, de: [diametro, largo], unidad: m}
      - {dato: ancho, de: [diametro, ancho], unidad: m}
      - {dato: altura_interior, de: altura, unidad: m}
      - {dato: torre, de: altura_torre, unidad: m}
      - {dato: enterrado, de: profundidad_enterrada, unidad: m}
      # Los muros de una cisterna honda suben hasta el terreno.
      - {dato: altura, si: enterrado > altura_interior, de: profundidad_enterrada, unidad: m}
      - {dato: altura, de: altura, unidad: m}
      - {dato: muros, si: enterrado > altura_interior, texto: Muros hasta el terreno}
      - {dato: muros, texto: Muros}
      - {dato: material, de: material, texto: concreto}
      - {dato: forma, si: diametro, valor: 0.785}
      - {dato: forma, valor: 1}
      - {dato: volumen_de_diseno, de: volumen, unidad: m³}
      - {dato: volumen, si: volumen_de_diseno > 0, de: volumen, unidad: m³}
      - {dato: volumen, unidad: m³, valor: forma * largo * ancho * altura_interior}
      - {dato: espesor_muro, si: material = acero, unidad: m, valor: 0}
      - {dato: espesor_muro, unidad: m, valor: max(0.15; 0.05 * techo(altura / 0.9))}
      - {dato: espesor_fondo, nombre: Espesor de la losa de fondo de un tanque, unidad: m, valor: 0.25}
      - {dato: espesor_techo, nombre: Espesor de la losa de techo de un tanque, unidad: m, valor: 0.15}
      - {dato: espesor_plancha, nombre: Espesor de la plancha de un tanque de acero, unidad: mm, valor: 6}
      - {dato: cuantia_acero, nombre: Acero por m³ de concreto de un tanque, unidad: kg/m³, valor: 90}
      - {dato: desplante, nombre: Profundidad de cimentación de un tanque apoyado, unidad: m, valor: 0.60}
      - {dato: desplante_torre, nombre: Profundidad de cimentación de una torre, unidad: m, valor: 1.50}
      - {dato: peralte_zapata, nombre: Peralte de la losa de cimentación de una torre, unidad: m, valor: 0.50}
      - {dato: holgura_excavacion, nombre: Sobreancho de excavación por lado, unidad: m, valor: 0.50}
      - {dato: largo_exterior, unidad: m, valor: redondear(largo + 2 * espesor_muro; 2)}
      - {dato: ancho_exterior, unidad: m, valor: redondear(ancho + 2 * espesor_muro; 2)}
      - {dato: perimetro_interior, si: diametro, unidad: m, valor: pi * diametro}
      - {dato: perimetro_interior, unidad: m, valor: 2 * (largo + ancho)}
      - {dato: perimetro, si: diametro, unidad: m, valor: pi * (diametro + espesor_muro)}
      - {dato: perimetro, unidad: m, valor: 2 * (largo + ancho + 2 * espesor_muro)}
      - {dato: perimetro_excavado, si: diametro, unidad: m, valor: pi * (largo_exterior + 2 * holgura_excavacion)}
      - {dato: perimetro_excavado, unidad: m, valor: 2 * (largo_exterior + ancho_exterior + 4 * holgura_excavacion)}
      - {dato: fondo, si: torre > 0, unidad: m, valor: desplante_torre}
      - {dato: fondo, si: enterrado > 0, unidad: m, valor: max(desplante; enterrado + espesor_fondo)}
      - {dato: fondo, unidad: m, valor: desplante}
      - {dato: ocupado, si: torre > 0, unidad: m, valor: min(peralte_zapata; fondo)}
      - {dato: ocupado, unidad: m, valor: fondo}
      - {dato: seccion_torre, unidad: m², valor: 0.5 + 0.012 * volumen}
      - {dato: planta, unidad: m², valor: forma * largo_exterior * ancho_exterior}
      - {dato: concreto_cuba, si: [material = acero, torre > 0], unidad: m³, valor: 0}
      - {dato: concreto_cuba, si: material = acero, unidad: m³, valor: planta * espesor_fondo}
      - dato: concreto_cuba
        unidad: m³
        valor: >-
          redondear(planta * espesor_fondo; 2) + redondear(planta * espesor_techo; 2)
          + redondear(redondear(perimetro; 2) * espesor_muro * redondear(altura; 2); 2)
      - {dato: concreto_torre, si: material = acero, unidad: m³, valor: planta * peralte_zapata}
      - {dato: concreto_torre, unidad: m³, valor: planta * peralte_zapata + seccion_torre * torre}
      # Con un 15 % más por traslapes y refuerzos.
      - {dato: peso_plancha, valor: 1.15 * 7.85 * espesor_plancha}
    metrados:
      - partida: excavacion_estructura
        largo: largo_exterior + 2 * holgura_excavacion
        ancho: ancho_exterior + 2 * holgura_excavacion
        alto: fondo
        veces: forma
      - {partida: entibado, si: fondo > profundidad_sin_entibar, largo: perimetro_excavado, alto: fondo}
      - partida: relleno
        descripcion: Volumen excavado
        largo: largo_exterior + 2 * holgura_excavacion
        ancho: ancho_exterior + 2 * holgura_excavacion
        alto: fondo
        veces: forma
      - partida: relleno
        descripcion: Descuento de la estructura
        cantidad: -1
        largo: largo_exterior
        ancho: ancho_exterior
        alto: ocupado
        veces: forma
      - partida: eliminacion
        descripcion: Volumen de la estructura
        cantidad: forma
        largo: largo_exterior
        ancho: ancho_exterior
        alto: ocupado
        veces: factor_suelto
      - {partida: solado, largo: largo_exterior, ancho: ancho_exterior, veces: forma}

      - partida: concreto
        descripcion: Losa de fondo
        si: concreto_cuba > 0
        largo: largo_exterior
        ancho: ancho_exterior
        alto: espesor_fondo
        veces: forma
      - {partida: concreto, descripcion: "{muros}", salvo: material = acero, largo: perimetro, ancho: espesor_muro, alto: altura}
      - partida: concreto
        descripcion: Losa de techo
        salvo: material = acero
        largo: largo_exterior
        ancho: ancho_exterior
        alto: espesor_techo
        veces: forma
      - partida: concreto
        descripcion: Cimentación de la torre
        si: torre > 0
        largo: largo_exterior
        ancho: ancho_exterior
        alto: peralte_zapata
        veces: forma
      - partida: concreto
        descripcion: Columnas y vigas de la torre, en m³ por metro
        si: torre > 0
        salvo: material = acero
        cantidad: seccion_torre
        alto: torre

      - {partida: encofrado, descripcion: "{muros}, dos caras", salvo: material = acero, largo: perimetro, alto: altura, veces: 2}
      - {partida: encofrado, descripcion: Losa de techo, salvo: material = acero, largo: largo, ancho: ancho, veces: forma}
      - {partida: encofrado, descripcion: Borde de la losa de fondo, si: concreto_cuba > 0, largo: perimetro, alto: espesor_fondo}
      - {partida: encofrado, descripcion: Borde de la cimentación, si: torre > 0, largo: perimetro, alto: peralte_zapata}
      - partida: encofrado
        descripcion: Cara inferior de la losa de fondo
        si: torre > 0
        salvo: material = acero
        largo: largo_exterior
        ancho: ancho_exterior
        veces: forma
      - partida: encofrado
        descripcion: Torre, a 10 m² por m³
        si: torre > 0
        salvo: material = acero
        cantidad: seccion_torre
        alto: torre
        veces: 10
      - {partida: acero, descripcion: Concreto en m³ por su cuantía, si: concreto_cuba > 0, cantidad: concreto_cuba, veces: cuantia_acero}
      - {partida: acero, descripcion: Concreto de la torre por su cuantía, si: torre > 0, cantidad: concreto_torre, veces: cuantia_acero}
      - {partida: impermeabilizacion, descripcion: "{muros}", salvo: material = acero, largo: perimetro_interior, alto: altura}
      - {partida: impermeabilizacion, descripcion: Fondo, salvo: material = acero, largo: largo, ancho: ancho, veces: forma}

      - {partida: acero_estructural, descripcion: "Pared, en kg por m²", si: material = acero, largo: perimetro, alto: altura, veces: peso_plancha}
      - partida: acero_estructural
        descripcion: Fondo y techo, en kg por m²
        si: material = acero
        cantidad: 2 * forma
        largo: largo
        ancho: ancho
        veces: peso_plancha
      - {partida: acero_estructural, descripcion: "Torre, en kg por metro", si: [material = acero, torre > 0], alto: torre, veces: 120 + 6 * volumen}

      - {partida: instalaciones_tanque, cantidad: 1}
      - {partida: prueba_tanque, descripcion: Volumen de agua, cantidad: volumen}

  pozo:
    datos:
      - {dato: profundidad, de: profundidad, unidad: m}
      - {dato: diametro, de: diametro, unidad: m}
    metrados:
      - {partida: perforacion, si: diametro < 0.7, alto: profundidad}
      - {partida: entubado, si: diametro < 0.7, alto: profundidad}
      - {partida: pozo_excavado, si: diametro >= 0.7, alto: profundidad}
      - {partida: sello_sanitario, cantidad: 1}
      - {partida: prueba_pozo, cantidad: 1}

  captacion:
    datos:
      - {dato: caudal, de: caudal, unidad: l/s}
      - {dato: pieza, de: nombre_pieza, texto: Obra de captación}
    metrados:
      - {partida: captacion, cantidad: 1}

  estacion:
    datos:
      - {dato: equipos, de: equipos}
      - {dato: instalados, de: [equipos_instalados, equipos]}
      - {dato: bombas, de: [bombas, equipos]}
      - {dato: potencia, de: potencia_motor, unidad: HP}
      - {dato: potencia_en_servicio, unidad: HP, valor: bombas * potencia}
      - {dato: caudal_total, de: caudal, unidad: l/s}
      - {dato: caudal_por_bomba, unidad: l/s, valor: caudal_total / bombas}
      - {dato: carga, de: carga, unidad: m}
      - {dato: eficiencia, de: eficiencia, unidad: "%"}
      - {dato: pieza, de: nombre_pieza, texto: Electrobomba}
      - {dato: motor, de: motor.accionamiento, texto: electrico}
      - {dato: a_la_red, de: a_la_red, texto: "no"}
      - {dato: sarta, de: diametro_multiple, unidad: m}
      - {dato: columna, de: longitud_columna, unidad: m}
      - dato: longitud_linea_electrica
        nombre: Longitud de la línea eléctrica de una estación
        de: longitud_linea_electrica
        unidad: m
        valor: 100
    metrados:
      - {partida: caseta, largo: 2 + instalados, ancho: 3}
      - {partida: equipo_bombeo, cantidad: equipos}
      - {partida: sarta, si: sarta, cantidad: instalados}
      - {partida: sarta_por_potencia, salvo: sarta, cantidad: instalados}
      - {partida: columna, si: columna > 0, cantidad: instalados, largo: columna}
      - {partida: tablero, salvo: motor = diesel, cantidad: instalados}
      - {partida: control_presion, si: a_la_red = sí, cantidad: instalados}
      - {partida: linea_electrica, si: longitud_linea_electrica > 0, salvo: motor = diesel, largo: longitud_linea_electrica}
      - {partida: subestacion, salvo: motor = diesel, cantidad: 1}

  camara_aire:
    datos:
      - {dato: volumen, de: volumen, unidad: m³}
    metrados:
      - {partida: camara_aire, cantidad: 1}

  tratamiento:
    datos:
      - {dato: caudal, de: caudal, unidad: l/s}
      - {dato: pieza, de: nombre_pieza, texto: Planta de tratamiento}
    metrados:
      - {partida: tratamiento, cantidad: 1}

  cloracion:
    capitulo: Desinfección
    datos:
      - {dato: piezas, de: cantidad, valor: 1}
    metrados:
      - {partida: dosificador, cantidad: piezas}

  conexiones:
    capitulo: Conexiones domiciliarias
    datos:
      - {dato: piezas, de: cantidad}
    metrados:
      - {partida: conexion, cantidad: piezas}

  piletas:
    capitulo: Piletas públicas
    datos:
      - {dato: piezas, de: cantidad}
    metrados:
      - {partida: pileta, cantidad: piezas}
