# La memoria es corta: sus capítulos van seguidos, y su letra es algo menor.
capitulos_en_pagina_nueva: no
numerar_por_capitulo: no
tamanos: {texto: 10.5, titulos: 15}
