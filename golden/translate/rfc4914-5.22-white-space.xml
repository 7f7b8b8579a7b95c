<?xml version="1.0" encoding="UTF-8"?>
<asnx:module xmlns:asnx="urn:ietf:params:xml:ns:asnx"
             name="Margins">

  <namedType name="Replaced">
    <type>
      <prefixed type="asnx:UTF8String">
        <XER>
          <whiteSpace action="replace"/>
        </XER>
      </prefixed>
    </type>
  </namedType>

  <namedType name="Collapsed">
    <type>
      <prefixed type="asnx:UTF8String">
        <XER>
          <whiteSpace action="collapse"/>
        </XER>
      </prefixed>
    </type>
  </namedType>

</asnx:module>
