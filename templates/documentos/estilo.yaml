# El aspecto de los documentos. Para cambiar algo, escriba un «documentos/estilo.yaml» en su
# proyecto o en su carpeta de plantillas, solo con las claves que cambian. El papel y el separador
# decimal se eligen en la sección «presentacion» del proyecto.
#
# Estas son las claves, con los valores que rigen si no se indican:
#
# margenes: {superior: 28 mm, inferior: 26 mm, izquierdo: 30 mm, derecho: 30 mm, sangria: 18 mm}
# tamanos: {texto: 11.5, cuadros: 8.5, leyendas: 9, notas: 8.5, titulos: 20, portada: 26}
# interlineado: 1.32
# letra: serif
# colores: {principal: "#17405F", acento: "#2A7FA8"}
# capitulos_en_pagina_nueva: sí
# numerar_por_capitulo: sí
# folios: no
# rotulos: {cuadro: Cuadro, figura: Figura, donde: "donde:", fuente: "Fuente:"}

frases:
  elaboracion_propia: elaboración propia.
  pendiente: Pendiente de redacción
  archivo_pendiente: Escríbalo en el archivo «{1}» del proyecto.
  igual_a: "equivale a: {1}"
  gravedad: aceleración de la gravedad
  adopcion: Se adopta {1} en lugar del valor calculado, {2}.
  motivo: "Motivo: {1}."
  abreviado: Se muestran {1} de las {2} filas; {el} {completo|completa} está en «resultados.json».
  descripcion: Descripción
  simbolo: Símbolo
  valor: Valor
  unidad: Unidad
  origen: Origen
  verificacion: Verificación
  verificaciones: Verificaciones
  limites: Límites
  resultado: Resultado
  criterio: Criterio
