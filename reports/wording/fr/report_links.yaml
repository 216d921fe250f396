check:
  sound_link: L'estimation reprise d'une étape antérieure est sans avertissement ({subject})
