// Amazon's processing page asks nothing of the buyer: it moves on by itself.
document.querySelector('form')?.submit();
