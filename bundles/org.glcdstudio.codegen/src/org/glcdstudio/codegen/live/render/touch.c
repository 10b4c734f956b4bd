/* Whether an area, which is in flash, has anything in a strip. */
static bool touches(const strip *s, const area *reach) {
    return s->at.page >= FLASH_BYTE(&reach->first_page) && s->at.page <= FLASH_BYTE(&reach->last_page)
        && s->at.right >= FLASH_COLUMN(&reach->left) && s->at.left <= FLASH_COLUMN(&reach->right);
}
