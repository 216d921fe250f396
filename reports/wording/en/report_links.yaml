check:
  sound_link: The estimate taken from an earlier stage is free of warnings ({subject})
