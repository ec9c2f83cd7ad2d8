package models

func (r *reader) readWater(value) {}
