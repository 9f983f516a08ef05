# Es un informe corto: sus capítulos van seguidos.
capitulos_en_pagina_nueva: no
numerar_por_capitulo: no
tamanos: {texto: 10.5, titulos: 15}
