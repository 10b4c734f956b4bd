static void compare_number(changes *c, const number_layer *stored, int32_t before, int32_t after) {
    character one[LONGEST_NUMBER + 1], other[LONGEST_NUMBER + 1];
    compare_text(c, &stored->text, spell(one, stored, before), spell(other, stored, after));
}
