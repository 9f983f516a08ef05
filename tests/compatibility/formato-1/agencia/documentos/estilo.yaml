# Solo lo que cambia respecto del estilo incluido.
colores: {principal: "#1F5C45", acento: "#B5762A"}
tamanos: {texto: 11, cuadros: 8, titulos: 17, portada: 23}
rotulos: {cuadro: Cuadro N.º, figura: Figura N.º}
numerar_por_capitulo: no
