ejemplo:
  cita: La agencia
  autor: Agencia de ejemplo
  anio: 2026
  titulo: Directiva de ejemplo
