<?xml version="1.0" encoding="UTF-8"?>
<modules>
<asnx:module xmlns:asnx="urn:ietf:params:xml:ns:asnx"
             name="Caller"
             tagDefault="implicit">

  <namedType name="Two">
    <type>
      <expanded name="Some">
        <module name="Home"/>
        <type>
          <setOf>
            <element name="item" identifier="">
              <type explicit="true">
                <expanded>
                  <module name="Caller"/>
                  <type>
                    <constrained>
                      <type>
                        <expanded>
                          <module name="Home"/>
                          <type>
                            <tagged number="0" type="asnx:INTEGER"/>
                          </type>
                        </expanded>
                      </type>
                      <union>
                        <literalValue>1</literalValue>
                        <literalValue>2</literalValue>
                      </union>
                    </constrained>
                  </type>
                </expanded>
              </type>
            </element>
          </setOf>
        </type>
      </expanded>
    </type>
  </namedType>

</asnx:module>
<asnx:module xmlns:asnx="urn:ietf:params:xml:ns:asnx"
             name="Home"
             tagDefault="explicit"/>
</modules>
