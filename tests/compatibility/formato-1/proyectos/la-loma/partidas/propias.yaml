# Especificaciones de las partidas que la biblioteca no tiene. Son texto de ejemplo: no vienen del
# estudio.

partidas:
  control_nivel:
    descripcion: Control de nivel
    unidad: und
    especificacion:
      descripcion: Electrodos, relés y cable que arrancan y paran la bomba según los niveles del pozo y del tanque.
      materiales: Electrodos inoxidables, relés de nivel y cable de control dentro de un ducto.
      ejecucion: Los electrodos se fijan a los niveles de la memoria de cálculo, y se prueba cada arranque y cada parada.
      medicion: Por unidad instalada y probada.
  acometida:
    descripcion: Acometida eléctrica
    unidad: glb
    especificacion:
      descripcion: Conexión del servicio eléctrico y su protección.
      materiales: Medidor, interruptores y conductores que acepte la empresa distribuidora.
      ejecucion: La instala un electricista calificado, con puesta a tierra, y la conecta la distribuidora.
      medicion: En forma global, con el servicio conectado.
  filtros:
    descripcion: Cloración y filtros
    unidad: glb
    especificacion:
      descripcion: Dosificador de hipoclorito, seguido de un filtro de arena y otro de carbón activado.
      materiales: Equipos y medios filtrantes aptos para agua potable.
      ejecucion: Se reciben cuando un laboratorio comprueba que el agua que entregan cumple la norma.
      medicion: En forma global, con los equipos en funcionamiento.
